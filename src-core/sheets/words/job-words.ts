// The English words of headings and titles, in lower case. Commas separate them, a star stands for any letters, and a
// plural in s needs no entry.

export const ENGLISH = {
  // What a column says.
  name: 'name, title, who, fullname, description',
  code: 'id, no, nr, num, number, code, ref, #, login, initials, abbreviation, netid, crn',
  date: 'date, day, weekday, when, daytime, datetime, timeslot, slot, schedule',
  start: 'start*, begin*, from, time, kick off, kickoff, ko, session, period, hour',
  end: 'end, ending, endtime, finish*, until, till, to, stop',
  length: 'length, duration, dur, minute, min, hour, hr',
  room: 'room, boardroom, venue, location, place, hall, where, classroom, building, pitch, field, court, site',
  venue: 'hall, gym, library, theatre, theater, studio, canteen, auditorium',
  need: 'need*, *needed, require*, demand, headcount, team size, crew size, coverage, staffing, how many',
  parts: 'groups, rooms, classes, of class, halls, sections, blocks, block count, room count, hall count',
  least: 'min, minimum, fewest, least, lower',
  most: 'max, maximum, most, limit, quota, cap, capacity, upper, load, workload',
  capacity: 'capacity',
  week: 'week, wk, woche, kw, semaine, semana, settimana',
  seats: 'seat, places, space, spot, slots, num*slots, capacity, size, positions, vacancies',
  hours: 'hours, hrs, min h, max h',
  rest: 'rest, break, between, gap, notice',
  period: 'day, daily, week, weekly, month, consecutive, row',
  share: 'share, fte, fraction, percent*, part time, employment, contract',
  active: 'active, invigilates, participat*, takes part, include*, enabled, eligible',
  away: 'off, away, own exam, days out, dates out, out of office, absen*, unavailab*, not available, not avai*, not aval*, non avai*, non aval*, unaval*, not free, can you not, you not, not able, not do, not make, not attend, not come, not work, not invigilate, not be, don t work, won t, cannot, can t, busy, leave, holiday, vacation, blocked, blackout, conflict, clash, clashes, commitments, not to, sick, unable, non working, not working',
  free: 'availab*, avaliab*, avail, free, date of visit, visiting, working days, days worked, work days',
  subject: 'subject, department, dept, faculty, discipline, course, module, expertise, special*, area, field',
  favourite: 'prefer*, favo*, wish, wishes, choice',
  backup: 'backup, back up, alternat*, reserve, fallback',
  role: 'role, skill, qualification, grade, rank, position, seniority, designation, status, senior, chief, lead, experienced, chair, president, secretary, internal external, internal or external',
  staff:
    'supervisor, cosupervisor, advisor, adviser, promotor, promoter, examiner, assessor, mentor, reviewer, reader, opponent, chair, member, panel, committee, jury, interviewer, teacher, lecturer, instructor, professor, tutor, responsible, proposer, guide, marker, moderator, convenor, convener, module leader, module lead, setter, set by',
  able: 'can, able, qualified, trained, competent, willing',
  // What a cell says.
  honorific: 'dr, prof, professor, mr, mrs, ms, miss, mx, rev, herr, frau, mme, sr, sra',
  always:
    'any, all, always, anytime, any time, any day, all day, all week, every day, whole day, flexible, both, both days, either, either day, full time',
  except: 'not, no, except, never, all except, all but, any except, not on',
  only: 'only, nur, seulement, solo, alleen',
  workdays: 'weekday, weekdays',
  weekend: 'weekend, weekends',
  undecided: 'tba, tbc, tbd, unknown',
  cancelled:
    'cancelled, canceled, withdrawn, resigned, exempt, exempted, abgesagt, annule, annulee, cancelado',
  // What a list holds.
  people:
    'staff, people, person, employee, worker, invigilator, invig, proctor, teacher, tutor, lecturer, instructor, professor, faculty, volunteer, helper, assistant, ta, referee, umpire, official, nurse, doctor, examiner, supervisor, assessor, interviewer, recruiter, faculties, panellist, panelist, steward, demonstrator, watcher, receptionist, cook, chef, waiter, cashier, guard, driver, manager',
  invigilators: 'invigilat*, invig, proctor*',
  duties: 'duty, duties, shifts, slots, sessions, invigilations, turns, assignments, panels, vivas',
  posts: 'station, position, post, role, desk, location, area, task, job, department, ward, team',
  beginning: 'start*, begin*, from',
  building: 'building, site, campus, block',
  score: 'score, rating, rank, priority, weight, points',
  otherNumbers: 'age, gpa, cgpa, mark, credit, ects, floor, phone, price, cost, fee, wage, salary, pay',
  table: 'list, sheet, table, data, details, info, final, all, and',
  wanted: 'request*, desired, wanted, to meet, to see',
  markers: 'marker, moderator, examiner, assessor, reader, reviewer',
  poll: 'poll, doodle, signup, sign up',
  filler: 'is, for, in, to, as, the, this, take, takes, part',
  avoid: 'not, never, avoid*, exclu*, except*, restrict*, illegal, forbidden, banned, exempt*',
  done: 'so far, done, previous*, last, past, already, current*, completed, carried, worked, prior',
  leaving: 'leaves, leaving, departs, departure, latest',
  arriving: 'arrives, arrival, earliest',
  rating: 'interest*, rate, rating, rank, ranking, bid, keen, like, want, excited',
  ability: 'confiden*, skill*, experience*, familiar*, proficien*, knowledge, comfortable, competen*',
  placed:
    'agreed, assigned, preassigned, allocated, preallocated, allotted, rostered, on duty, placed, placement, fixed, locked, forced, attribue*, affecte*, zugeteilt, zugewiesen, asignad*, assegnat*, toegewezen',
  choosing: 'select*, choose, pick, which, order',
  year: 'grade, year, class, form, level, std, semester, sem, batch, klasse, klassen*, jahrgang*, stufe, classe, niveau, curso, grado, klas, leerjaar',
  parents: 'parent, guardian, family, eltern*',
  contact: 'contact, sponsor, client',
  sitters:
    'cand, entries, enrol*, enrl, registered, sitting, seated, strength, size, =nos, =numbers, learners, testing',
  panellists: 'examiner, interviewer, recruiter, panel, panellist, panelist, assessor, jury',
  exams:
    'exam, examination, assessable, paper, assessment, midterm, mock, ppe, finals, date sheet, datesheet',
  shifts:
    'shift, lab, section, game, match, fixture, task, duty, duties, job, class, classes, tutorial, event, activity, activities, lecture, session, rota, roster',
  students:
    'student, pupil, learner, candidate, applicant, child, children, parent, family, participant, attendee, camper, hopeful, interviewee, pgr, presenter, reviewer, judge',
  vivas: 'viva, interview, defence, defense, oral, presentation, thesis, theses',
  projects: 'project, topic, thesis, theses, paper, submission, placement, proposal, entry, entries',
  workshops: 'workshop, club, activity, activities, elective, seminar, parents evening',
  result:
    'result, output, matches, matching, assignment, allocation, solution, ergebnis*, resultat*, resultado',
  copy: 'backup, back up, bak, old, copy, archive*, kopie, copie, copia',
  example: 'example, sample, beispiel, exemple, ejemplo',
  home: 'home, heim*, domicile, casa, thuis',
  visitors: 'away, visitor, guest, gast*, exterieur, visitante, ospite, uit',
  day: 'day',
  shiftNames:
    'early, late, night, morning, afternoon, evening, opening, closing, on call, oncall, day shift, long day, backup',
  keywords:
    'keyword, key word, tags, expertise, special*, research area, research interest, interests, topics',
  reviewers: 'reviewer, referee',
  judges: 'judge',
  papers: 'paper, poster, abstract, submission, exhibit, entries, manuscript, proposal',
  authors: 'author, presenter, advisor, adviser, supervisor, mentor',
  extraTime: 'extra time, extratime, et, access arrangement, 25',
  eachRoom: 'per room, per hall, per venue, each room, each hall, par salle, pro raum, por aula',
  daily: 'daily, per day, a day, each day, pro tag, par jour, por dia',
  weekly: 'weekly, per week, a week, each week, pro woche, par semaine, por semana',
  notToUse:
    'do not use, don t use, on sabbatical, on maternity leave, not to be used, exempt, exempted, resigned, has left, cancelled, canceled, withdrawn, sabbatical, maternity leave',
  standby: 'reserve, reliever, relief, standby, floater, rover, roving',
  back: 'back, return*',
  category: 'category, type',
  elsewhere: 'camp, conference, trip, training, appointment, hospital, wedding, graduation, exam',
  team: 'group, team',
  support: 'arrangement, support, provision',
  component: 'paper, part, unit, component',
  shift: 'shift',
  session: 'session, period, pd, slot, timeslot, sitting, block, shift, lesson',
  rounds: 'round, sitting, slot, timeslot, session, period, block',
}

export type Concept = keyof typeof ENGLISH
