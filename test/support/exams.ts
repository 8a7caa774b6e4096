import { importedJob, memberCalled, thingsOf } from './jobs'

type Read = ReturnType<typeof importedJob>
export const job = 'invigilation' as const
export const STAFF = 'Name\nAna\nRui'
export const WEEK =
  'Exam,Date,Start,End\nAlgebra,10/05/2027,09:00,11:00\nOptics,12/05/2027,13:30,15:00\nPoetry,20/05/2027,09:00,10:00'
export const may = (text: string) => text.replaceAll('2027-05-', '').replaceAll('T00:00', '')
export const exams = ({ problem }: Read) => thingsOf(problem).map(may)
export const awayOf = ({ problem }: Read, name = 'Ana') =>
  may((memberCalled(problem, name).away ?? []).map((span) => span.join('..')).join(' '))
export const withExams = (timetable: string, options = {}) =>
  importedJob({ 'timetable.csv': timetable, 'staff.csv': STAFF }, { job, ...options })
export const withStaff = (staff: string, file = 'staff.csv') =>
  importedJob({ 'timetable.csv': WEEK, [file]: staff }, { job })
