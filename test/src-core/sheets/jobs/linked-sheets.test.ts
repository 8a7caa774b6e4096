import { describe, expect, test } from 'vitest'
import { findFaults } from '@core/problem/checker'
import type { Problem, Triple } from '@core/problem/model'
import { importedJob, memberCalled, thingsOf } from '../../../support/jobs'

const STAFF = 'Name,Grade\nAna Silva,Professor\nBen Cole,Lecturer\nCy Dunn,Lecturer'
const EXAMS =
  'Exam,Subject,Date,Start,End,Room\nAlgebra,Maths,14/06/2027,09:00,11:00,Hall\nOptics,Physics,15/06/2027,13:30,15:00,Gym'
const FILES = { 'exams.csv': EXAMS, 'staff.csv': STAFF }

const capacities = ({ lists }: Problem, list: number) => lists[list].members.map(({ capacity }) => capacity)
const allows = (problem: Problem, ...triples: Triple[]) => !findFaults(problem, triples).length
/** For each person, whether she may have each exam. */
const allowed = (problem: Problem) =>
  problem.lists[0].members.map((_, a) =>
    problem.lists[1].members.map((__, b) => Number(allows(problem, [a, b, 0]))).join(''),
  )

describe('sheets beside the two lists', () => {
  test('a limit for each grade reaches its people', () => {
    const { problem } = importedJob({ ...FILES, 'quotas.csv': 'Grade,Max duties\nProfessor,1\nLecturer,4' })
    expect(capacities(problem, 0)).toEqual([1, 4, 4])
  })

  test('its columns may stand in any order, and a grade that it lacks is named', () => {
    const { problem, told } = importedJob({
      ...FILES,
      'quotas.csv': 'Max duties,Grade\n1,Professor\n4,Reader',
    })
    expect(capacities(problem, 0)).toEqual([1, Infinity, Infinity])
    expect(told).toContain('It has no row for "Lecturer".')
  })

  test('a need for each room reaches its exams, and adds up over two rooms', () => {
    const exams = EXAMS.replace('Gym', '"Hall, Gym"')
    const rooms = 'Room,Capacity,Invigilators needed\nHall,120,3\nGym,60,2'
    const needsIf = (answer: string) =>
      capacities(
        importedJob(
          { 'exams.csv': exams, 'rooms.csv': rooms },
          { choices: [{ answers: [['listed-rooms', answer]] }] },
        ).problem,
        1,
      )
    expect([needsIf('no'), needsIf('yes')]).toEqual([
      [3, 5],
      [3, 3, 2],
    ])
  })

  test('sessions without rooms take place in all of them, unless she says no', () => {
    const files = {
      'exam sessions.csv': 'Date,Start,End\n14/06/2027,09:00,11:00',
      'rooms.csv': 'Room No,Capacity\n101,60\n102,30',
      'staff.csv': STAFF,
    }
    const names = (options = {}) =>
      importedJob(files, options).problem.lists[1].members.map(({ name }) => name)
    expect(names()).toEqual(['Mon 14 Jun 09:00, 101', 'Mon 14 Jun 09:00, 102'])
    expect(names({ choices: [{ answers: [['rooms', 'none']] }] })).toEqual(['Mon 14 Jun 09:00'])
  })

  test('rooms may give a need under each exam', () => {
    const { problem } = importedJob({
      'exams.csv': 'Exam,Date,Time\nAlgebra,14/06/2027,9:00-11:00\nOptics,15/06/2027,9:00-11:00',
      'rooms.csv': 'Room,Algebra,Optics\nHall,3,0\nGym,1,2',
      'staff.csv': STAFF,
    })
    expect(problem.lists[1].members.map(({ name, capacity }) => `${name} ${capacity}`)).toEqual([
      'Algebra (Hall) 3',
      'Algebra (Gym) 1',
      'Optics 2',
    ])
  })

  test("the staff's lessons are absences, and a forecast is left out, each with a question", () => {
    const { problem, doubts } = importedJob({
      ...FILES,
      'teaching.csv':
        'Lecturer,Course,Day,Start,End,Room\nAna Silva,Calculus,Monday,09:00,10:00,B1\nBen Cole,Waves,Tuesday,13:00,15:00,B1',
      'forecast.csv': 'Date,Sales,Visitors\n14/06/2027,250,700\n15/06/2027,240,900',
    })
    expect(allowed(problem)).toEqual(['01', '10', '11'])
    expect(doubts).toHaveLength(2)
  })

  test('a row of absences may name several people', () => {
    const { problem, told } = importedJob({
      ...FILES,
      'absences.csv': 'Date,Absent staff\n14/06/2027,"Ana Silva, Ben Cole, Zed Poe"\n15/06/2027,Cy Dunn',
    })
    expect(allowed(problem)).toEqual(['01', '01', '10'])
    expect(told).toContain('Zed Poe is in no list')
  })

  test('running numbers tie no two sheets together, and name no session', () => {
    const { problem } = importedJob({
      'exam schedule.csv':
        'S.No,Date,Session,No. of Rooms\n1,14.06.2027,Forenoon,3\n2,14.06.2027,Afternoon,2',
      'faculty.csv':
        'S.No,Name of the Faculty,Designation\n1,Dr. A. Silva,Professor\n2,Mr. B. Cole,Asst. Prof',
    })
    expect(problem.lists[1].members.map(({ name, capacity }) => `${name} x${capacity}`)).toEqual([
      'Mon 14 Jun 09:00 x3',
      'Mon 14 Jun 13:00 x2',
    ])
  })

  test('posts on sheets of their own stay apart', () => {
    const needs = 'Time,Team size\n08:00-12:00,2\n12:00-16:00,1'
    const { problem } = importedJob(
      { 'Gate.csv': needs, 'Bar.csv': needs, 'staff.csv': STAFF },
      { answers: { days: 'Sat' } },
    )
    expect(problem.lists[1].members.map(({ name }) => name)).toEqual([
      'Gate, Sat 08:00',
      'Gate, Sat 12:00',
      'Bar, Sat 08:00',
      'Bar, Sat 12:00',
    ])
  })
})

describe('columns for those who will staff each row', () => {
  const withSeats = (algebra: string, optics: string, more = {}, options = {}) => {
    const [headings, ...rows] = EXAMS.split('\n')
    const exams = [
      `${headings},Invigilator 1,Invigilator 2`,
      `${rows[0]},${algebra}`,
      `${rows[1]},${optics}`,
    ].join('\n')
    return importedJob({ ...FILES, 'exams.csv': exams, ...more }, options)
  }

  test('give the need, and names in some of them are pinned', () => {
    const { problem } = withSeats('Ben Cole,', ',-')
    expect([capacities(problem, 1), problem.pins, allowed(problem)]).toEqual([
      [2, 1],
      [[1, 0, 0]],
      ['11', '11', '11'],
    ])
  })

  test('a finished timetable is planned afresh unless she keeps it', () => {
    const filled = ['Ben Cole,Ana Silva', 'Cy Dunn,'] as const
    const { problem } = withSeats(...filled)
    expect([capacities(problem, 1), problem.pins]).toEqual([[2, 1], []])
    expect(
      withSeats(...filled, {}, { choices: [{ answers: [['placed', 'pin']] }] }).problem.pins,
    ).toHaveLength(3)
  })

  test('where only some rows say who may take them, the others are for anyone', () => {
    const exams = EXAMS.replace('Room', 'Room,Who can').replace('Hall', 'Hall,"Ana Silva; Cy Dunn"')
    expect(allowed(importedJob({ ...FILES, 'exams.csv': exams }).problem)).toEqual(['11', '01', '11'])
  })

  test('an update says that it pins nobody', () => {
    const { problem, told } = withSeats('Ben Cole,', ',', {}, { base: withSeats(',', ',').problem })
    expect([problem.pins, told]).toEqual([[], expect.stringContaining('An update places nobody.')])
  })

  test('a blank rota has a shift in each cell, but for those with a dash', () => {
    const rota = 'Date,Day,Early,Late\n14/06/2027,Mon,,-\n15/06/2027,Tue,,Ben Cole'
    const { problem } = importedJob({ 'rota.csv': rota, 'staff.csv': STAFF })
    expect(problem.lists[1].members.map(({ name, capacity }) => `${name} x${capacity}`)).toEqual([
      'Early (Mon 14 Jun) x1',
      'Early (Tue 15 Jun) x1',
      'Late x1',
    ])
    expect(problem.pins).toEqual([[1, 2, 0]])
  })

  test('someone who is away is not pinned, and that is told', () => {
    const { problem, told } = withSeats('Ben Cole,Ana Silva', ',', {
      'away.csv': 'Name,Days off\nBen Cole,14/06/2027',
    })
    expect(problem.pins).toEqual([[0, 0, 0]])
    expect(told).toMatch(/rules out Ben Cole.*Algebra/)
  })
})

describe('columns beside a person', () => {
  const withStaff = (staff: string, options = {}) => importedJob({ ...FILES, 'staff.csv': staff }, options)

  test.each([
    ['Name,Available from,Leaves at\nAna,08:00,12:00\nBen,12:00,17:00\nCy,,', ['10', '01', '11']],
    ['Name,Available from\nAna,15/06/2027\nBen,01/06/2027\nCy,', ['01', '11', '11']],
    ['Name,Cannot invigilate\nAna,Maths\nBen,Gym / Hall\nCy,', ['01', '00', '11']],
    ['Name,14/06/2027,15/06/2027\nAna,AM,All day\nBen,am/pm,No\nCy,PM,AM only', ['11', '10', '00']],
    [
      'Name,Which sessions can you NOT do?\nAna,Mon 14 June am\nBen,"15 June am, 15 June pm"\nCy,',
      ['01', '10', '11'],
    ],
    ['Name,Grade,Available\nAna,A,Monday\nBen,A,\nCy,B,', ['10', '11', '11']],
  ])('%j limits who may have what', (staff, wanted) => {
    expect(allowed(withStaff(staff).problem)).toEqual(wanted)
  })

  test('preferred days score higher, and rule nothing out', () => {
    expect([...withStaff('Name,Preferred days\nAna,Monday\nBen,"Tue, Wed"').problem.tables.ab.cells]).toEqual(
      [2, 1, 1, 2],
    )
  })

  test('a number of duties is a limit, but not the number done so far', () => {
    const { problem, doubts } = withStaff('Name,Duties so far,No. of duties\nAna,3,1\nBen,0,3')
    expect([capacities(problem, 0), doubts]).toEqual([
      [1, 3],
      ['Does "No. of duties" say how many each may have?'],
    ])
  })

  test("a limit for a day or a week is each person's own", () => {
    const { problem } = withStaff('Name,Grade,max_per_day,Max duties per week\nAna,A,1,1\nBen,A,1,2')
    const both = (a: number) => allows(problem, [a, 0, 0], [a, 1, 0])
    expect([both(0), both(1)]).toEqual([false, true])
    expect(problem.rules).toContainEqual({ rule: 'limit', each: ['a', 'day'], most: 'a.max_per_day' })
  })

  test('a column that only happens to name exams is asked about', () => {
    expect(withStaff('Name,Grade,Taught\nAna,A,Algebra\nBen,A,Optics').doubts).toEqual([
      'Does "Taught" say the only ones that each may have?',
    ])
  })

  test('the day on which someone was hired is no exam', () => {
    expect(allowed(withStaff('Ref,Name,Hired\nA1,Ana,03/02/2011\nA2,Ben,14/09/2020').problem)).toEqual([
      '11',
      '11',
    ])
  })

  test('the summary names the columns that have no effect, but not addresses', () => {
    const { notices } = withStaff(
      'Name,Email,Campus,Max duties\nAna,a@example.org,North,1\nBen,b@example.org,South,2',
    )
    expect(notices).toEqual([expect.stringMatching(/^What stands under "Campus" is kept, but has no effect/)])
  })

  test('a lone column of names has a heading', () => {
    expect(withStaff('Lecturer (alias)\nANDG\nARKR').problem.lists[0].members).toHaveLength(2)
  })

  test('a mark that most lack does not take them out', () => {
    const { problem } = withStaff('Name,Grade,Fixed shift enabled\nAna,A,Yes\nBen,A,No\nCy,B,No')
    expect(capacities(problem, 0)).not.toContain(0)
  })

  test('a mark beside an exam calls for the like mark beside a person', () => {
    const { problem } = importedJob({
      'exams.csv': 'Exam,Date,Start,Needs reader\nArt,14/06/2027,9:00,Yes\nLaw,15/06/2027,9:00,No',
      'staff.csv': 'Name,Grade,Can read\nAna,A,No\nBen,A,Yes',
    })
    expect(allowed(problem)).toEqual(['01', '11'])
  })

  test('a register with dates of contracts is a list of people, whatever its file is called', () => {
    const register =
      'Surname,First name,Unit,Contract end,Email\nSilva,Ana,A,14/06/2027,a@example.org\nCole,Ben,B,14/09/2028,b@example.org'
    const { problem } = importedJob({ 'exams.csv': EXAMS, 'for the exams.csv': register })
    expect(allowed(problem)).toEqual(['10', '11'])
  })
})

describe('timetables in other forms', () => {
  test.each([
    [
      'Date,Time,Class 9,Class 10\n14/06/2027,9:00-11:00,Maths,English\n15/06/2027,9:00-11:00,Art,-',
      ['Maths, Class 9', 'English, Class 10', 'Art, Class 9'],
    ],
    [
      'Date,Time,Hall,Gym\n14/06/2027,9:00-11:00,Maths,English\n15/06/2027,9:00-11:00,Art,',
      ['Maths', 'English', 'Art'],
    ],
    [
      'Room,14/06/2027 9:00-11:00,15/06/2027 9:00-11:00\nHall,Maths,Art\nGym,English,',
      ['Maths', 'Art', 'English'],
    ],
  ])('%j has an exam in each cell', (exams, names) => {
    const { problem } = importedJob({ ...FILES, 'exams.csv': exams })
    expect(problem.lists[1].members.map(({ name }) => name)).toEqual(names)
    expect(thingsOf(problem).find((one) => one.startsWith('Art'))).toContain(
      '2027-06-15T09:00 2027-06-15T11:00',
    )
  })

  test.each([
    ['Ders Adı,Tarih,Saat,Gözetmen Sayısı', 'Ad Soyad,Mazeret'],
    ['课程名称,考试日期,考试时间,监考人数', '姓名,不可监考日期'],
    ['Mata Kuliah,Tanggal,Jam,Jumlah Pengawas', 'Nama,Cuti'],
    ['Экзамен,Дата,Время,Требуется', 'ФИО,Отпуск'],
  ])('the headings %s are understood', (exams, staff) => {
    const { problem } = importedJob({
      'a.csv': `${exams}\nArt,2027-06-14,09:00-11:00,2\nLaw,2027-06-15,09:00-11:00,3`,
      'b.csv': `${staff}\nAna Silva,2027-06-14\nBen Cole,`,
    })
    expect([capacities(problem, 1), allowed(problem)]).toEqual([
      [2, 3],
      ['01', '11'],
    ])
  })

  test('courses of study may head the columns, in two rows', () => {
    const exams =
      ',,Civil,Marine,Power\nDate,Time,,,\n14/06/2027,9:00-11:00,Soil 1,Hulls 1,Grids 1\n15/06/2027,9:00-11:00,Soil 2,,Grids 2'
    expect(
      importedJob({ ...FILES, 'exams.csv': exams }).problem.lists[1].members.map(({ name }) => name),
    ).toEqual(['Soil 1, Civil', 'Hulls 1, Marine', 'Grids 1, Power', 'Soil 2, Civil', 'Grids 2, Power'])
  })

  test('among dates, a row without its day has no time, and that is told', () => {
    const { problem, told } = importedJob({ ...FILES, 'exams.csv': EXAMS.replace('14/06/2027', '') })
    expect(problem.lists[1].members.map(({ start }) => start)).toEqual([undefined, '2027-06-15T13:30'])
    expect(told).toContain('Row 2 has no time')
  })

  test.each([
    [
      'Exam,Date,Time,Rooms,Invigilators per room\nArt,14/06/2027,9:00-11:00,"A1, A2",2',
      ['Art (A1) 2027-06-14T09:00 2027-06-14T11:00 x2', 'Art (A2) 2027-06-14T09:00 2027-06-14T11:00 x2'],
    ],
    ['Week starting,Needed\n14/06/2027,2', ['Mon 14 Jun 2027-06-14T00:00 2027-06-21T00:00 x2']],
    [
      'Date,KO,Home,Away,Referee,AR1,AR2\n19/06/2027,10:00,Lions,Tigers,,,',
      ['Lions v Tigers 2027-06-19T10:00 2027-06-19T12:00 x3'],
    ],
  ])('%j gives its needs and times', (rows, wanted) => {
    expect(thingsOf(importedJob({ 'duties.csv': rows, 'staff.csv': STAFF }).problem)).toEqual(wanted)
  })

  test('a note that rules out a day is asked about', () => {
    const { doubts } = importedJob({ ...FILES, 'staff.csv': 'Name,Grade,Notes\nAna,A,Not 15 June\nBen,A,' })
    expect(doubts[0]).toContain('"Not 15 June" as away Tue 15 Jun 2027')
  })

  test('a long table of answers by code fits shifts that end at 26 o’clock', () => {
    const { problem } = importedJob({
      'Staff.csv': 'StaffID,Name,Age,Wage,WeeklyMaxH\nS1,Ana,23,1157,32\nS2,Ben,20,1121,20',
      'Demand.csv':
        'Date,Slot,Required\n2027-06-14,10-14,1\n2027-06-14,14-18,1\n2027-06-14,18-22,1\n2027-06-14,22-26,2',
      'Answers.csv':
        'StaffID,Date,Slot,Availability\nS1,2027-06-14,10-14,OK\nS1,2027-06-14,14-18,NG\nS2,2027-06-14,10-14,NG\nS2,2027-06-14,14-18,OK',
    })
    expect(thingsOf(problem)[3]).toBe('Mon 14 Jun 22:00 2027-06-14T22:00 2027-06-15T02:00 x2')
    expect(allowed(problem)).toEqual(['1000', '0100'])
    expect(memberCalled(problem, 'Ben').details).toMatchObject({ 'Most minutes': 1200 })
  })

  test('hours from six on stay in their order', () => {
    const { problem } = importedJob({ 'poll.csv': 'Name,Mon 6:30,Mon 7:30,Mon 8:30\nAna,x,,x\nBen,,x,x' })
    expect(problem.lists[1].members.map(({ start }) => start)).toEqual([
      'Mon 06:30',
      'Mon 07:30',
      'Mon 08:30',
    ])
  })

  test('tasks need no times, and one that names no skill is for anyone', () => {
    const { problem, job } = importedJob({
      'tasks.csv': 'Task,People needed,Skill\nGate,2,Cash\nFirst aid,1,Medic\nParking,3,',
      'volunteers.csv': 'Name,Skills,Max tasks\nAna,"Cash, Medic",2\nBen,Cash,1\nCy,,2',
    })
    expect([job, capacities(problem, 1), allowed(problem)]).toEqual([
      'shifts',
      [2, 1, 3],
      ['111', '101', '001'],
    ])
  })

  test("needs may stand under the staff's own roles", () => {
    const { problem } = importedJob({
      'opening.csv':
        'Date,From,To,Weather,Store Manager,Sales\n14/06/2027,08:00,12:00,4,1,3\n15/06/2027,08:00,12:00,2,1,0',
      'staff.csv': 'Name,Role\nAna,Sales\nBen,Store Manager',
    })
    expect([capacities(problem, 1), allowed(problem)]).toEqual([
      [1, 3, 1],
      ['010', '101'],
    ])
  })
})

describe('panels', () => {
  test('vivas of their own lengths get sittings of those lengths, and share no room', () => {
    const { problem } = importedJob(
      { 'vivas.csv': 'Student,Supervisor,Second marker,Duration\nSam,Ana,Ben,60\nTia,Cy,Di,30' },
      { answers: { days: 'Mon', hours: '9:00-10:30', rooms: '1' } },
    )
    const at = (name: string) =>
      problem.lists[2].members.findIndex((one) => one.name.startsWith(`Mon ${name}`))
    const viva = (b: number, sitting: string): Triple[] => [2 * b, 2 * b + 1].map((a) => [a, b, at(sitting)])
    const order = problem.lists[0].members.map(({ name }) => name)
    const panel = (b: number, sitting: string) =>
      viva(b, sitting).map(([a, , c]): Triple => [order.indexOf(['Ana', 'Ben', 'Cy', 'Di'][a]), b, c])
    expect(allows(problem, ...panel(0, '09:00 to 10:00'), ...panel(1, '10:00 to 10:30'))).toBe(true)
    expect(allows(problem, ...panel(0, '09:00 to 10:00'), ...panel(1, '09:30 to 10:00'))).toBe(false)
    expect(allows(problem, ...panel(0, '09:00 to 09:30'))).toBe(false)
  })

  test('examiners may be named by address or with their degrees, and empty columns are seats', () => {
    const staff =
      'Name,Email,Role\n"Ana Silva, M.Sc., PhD",ana@example.org,Supervisor\nBen Cole,ben@example.org,Examiner\nCy Dunn,cy@example.org,Examiner'
    for (const [heading, name] of [
      ['Supervisor email', 'ana@example.org'],
      ['Supervisor', '"Ana Silva, M.Sc."'],
    ]) {
      const { problem } = importedJob({
        'defences.csv': `Student,Title,${heading}${heading.includes(' ') ? '' : ',Examiner 1,Examiner 2'}\nSam,Tides,${name}\nTia,Moss,${name}`,
        'persons.csv': staff,
      })
      expect(problem.lists[0].members).toHaveLength(3)
      expect(memberCalled(problem, 'Sam')).toMatchObject({
        capacity: heading.includes(' ') ? 2 : 3,
        details: { [heading]: 'Ana Silva, M.Sc., PhD' },
      })
    }
  })

  test('projects that share a topic go by their codes, and panellists by that topic', () => {
    const { problem, answers } = importedJob({
      'projects.csv':
        'project_id,topic,supervisor,required_panelists\nP01,Tides,Ana,2\nP02,Moss,Ben,2\nP03,Tides,Ana,3\nP04,Moss,Ben,2',
      'panelists.csv': 'Panelist,Topics,Available\nAna,Tides,Mon 9-12\nBen,Moss,Mon 9-12\nCy,Tides,Mon 9-11',
    })
    expect(problem.lists[1].members.map(({ name, capacity }) => `${name} ${capacity}`)).toEqual([
      'P01 2',
      'P02 2',
      'P03 3',
      'P04 2',
    ])
    expect(answers['same-subject']).toBe('yes')
  })

  test('a room has sittings only while it is free, and the post applied for is a subject', () => {
    const { problem, answers } = importedJob({
      'candidates.csv': 'Candidate,Position,Available\nSam,Analyst,Mon 9-11\nTia,Designer,Mon 9-11',
      'interviewers.csv': 'Interviewer,Position,Available\nAna,Analyst,Mon 9-11\nBen,Designer,Mon 9-11',
      'rooms.csv': 'Room,Availability\nA,Mon 9:00-10:00\nB,Mon 9:00-11:00',
    })
    expect(problem.lists[2].members.map(({ name }) => name)).toEqual([
      'Mon 09:00, A',
      'Mon 09:00, B',
      'Mon 10:00, B',
    ])
    expect(answers['same-subject']).toBe('yes')
  })
})
