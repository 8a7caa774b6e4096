import { exportHandlers } from './export-handlers'
import { importHandlers } from './import-handlers'

export const sheetHandlers = { ...importHandlers, ...exportHandlers }
