export const sheetTasks = {}
