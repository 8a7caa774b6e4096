// The words of headings and titles, by language, in lower case and without accents. Commas separate them, a star
// stands for any letters, and a plural in s needs no entry. A new language is one more entry here.
import { remembered } from '../../text/remembered'
import { plainWords } from '../import/headings'

const ENGLISH = {
  // What a column says.
  name: 'name, title, who, fullname, description',
  code: 'id, no, nr, num, number, code, ref, #, login, initials, abbreviation, netid, crn',
  date: 'date, day, weekday, when, daytime, datetime, timeslot, slot, schedule',
  start: 'start*, begin*, from, time, kick off, kickoff, ko, session, period, hour',
  end: 'end, ending, endtime, finish*, until, till, to, stop',
  length: 'length, duration, dur, minute, min, hour, hr',
  room: 'room, venue, location, place, hall, where, classroom, building, pitch, field, court, site',
  venue: 'hall, gym, library, theatre, theater, studio, canteen, auditorium',
  need: 'need*, require*, demand, headcount, staffing, how many',
  parts: 'groups, rooms, classes, of class, halls, sections',
  least: 'min, minimum, fewest, least, lower',
  most: 'max, maximum, most, limit, quota, cap, capacity, upper, load, workload',
  capacity: 'capacity',
  week: 'week, wk, woche, kw, semaine, semana, settimana',
  seats: 'seat, places, space, spot, slots, capacity, size, positions, vacancies',
  hours: 'hours, hrs',
  rest: 'rest, break, between, gap, notice',
  period: 'day, daily, week, weekly, month, consecutive, row',
  share: 'share, fte, fraction, percent*, part time, employment, contract',
  active: 'active, invigilates, participat*, takes part, include*, enabled, eligible',
  away: 'off, away, absen*, unavailab*, not available, not free, cannot, can t, busy, leave, holiday, vacation, blocked, blackout, conflict, not to, sick, unable, non working, not working',
  free: 'availab*, free, working days, days worked, work days',
  subject:
    'subject, department, dept, faculty, discipline, course, module, expertise, speciali*, area, field',
  favourite: 'prefer*, favo*, wish, wishes, choice',
  rating: 'interest*, rate, rating, rank, ranking, bid, keen, like, want, excited',
  ability: 'confiden*, skill*, experience*, familiar*, proficien*, knowledge, comfortable, competen*',
  placed:
    'assigned, preassigned, allocated, preallocated, placed, fixed, locked, forced, attribue*, affecte*, zugeteilt, zugewiesen, asignad*, assegnat*, toegewezen',
  choosing: 'select*, choose, pick, which, order',
  year: 'grade, year, class, form, level, klasse, klassen*, jahrgang*, stufe, classe, niveau, curso, grado, klas, leerjaar',
  parents: 'parent, guardian, family, eltern*',
  contact: 'contact, sponsor, client',
  backup: 'backup, back up, alternat*, reserve, fallback',
  role: 'role, skill, qualification, grade, rank, position, seniority, designation, status, senior, chief, lead, experienced, chair, president, secretary',
  staff:
    'supervisor, cosupervisor, advisor, adviser, promotor, promoter, examiner, assessor, mentor, reviewer, reader, opponent, chair, member, panel, committee, jury, interviewer, teacher, lecturer, instructor, professor, tutor, responsible, proposer, guide, marker, moderator',
  able: 'can, able, qualified, trained, competent, willing',
  // What a cell says.
  honorific: 'dr, prof, professor, mr, mrs, ms, miss, mx, rev, herr, frau, mme, sr, sra',
  always:
    'any, all, always, anytime, any time, any day, all day, all week, every day, whole day, flexible, both, full time',
  except: 'not, no, except, never, all except, all but, any except, not on',
  only: 'only, nur, seulement, solo, alleen',
  workdays: 'weekday, weekdays',
  weekend: 'weekend, weekends',
  undecided: 'tba, tbc, tbd, unknown',
  cancelled: 'cancelled, canceled, withdrawn, resigned, abgesagt, annule, annulee, cancelado',
  // What a list holds.
  people:
    'staff, people, person, employee, worker, invigilator, proctor, teacher, tutor, lecturer, instructor, professor, faculty, volunteer, helper, assistant, ta, referee, umpire, official, nurse, doctor, examiner, supervisor, assessor, interviewer, panellist, panelist, steward, demonstrator, watcher, receptionist, cook, chef, waiter, cashier, guard, driver, manager',
  invigilators: 'invigilat*, invig, proctor*',
  sitters: 'cand, entries, enrol*, registered, sitting, strength',
  panellists: 'examiner, interviewer, panel, panellist, panelist, assessor, jury',
  exams: 'exam, examination, paper, assessment, midterm, finals',
  shifts:
    'shift, lab, section, game, match, fixture, task, duty, duties, job, class, classes, tutorial, event, activity, activities, lecture, session, rota, roster',
  students:
    'student, pupil, candidate, applicant, child, children, parent, family, participant, attendee, camper, hopeful, interviewee, presenter, reviewer, judge',
  vivas: 'viva, defence, defense, oral, presentation, thesis, theses',
  projects: 'project, topic, thesis, theses, paper, submission, placement, proposal, entry, entries',
  workshops: 'workshop, club, activity, activities, elective, seminar, parents evening',
  home: 'home, heim*, domicile, casa, thuis',
  visitors: 'away, visitor, guest, gast*, exterieur, visitante, ospite, uit',
  rounds: 'round, sitting, slot, timeslot, session, period, block',
}

export type Concept = keyof typeof ENGLISH

/** The concepts that say what a list holds. */
export const NOUNS: Concept[] = [
  'people',
  'exams',
  'shifts',
  'students',
  'vivas',
  'projects',
  'workshops',
  'rounds',
]

const LANGUAGES: Record<string, Partial<Record<Concept, string>>> = {
  en: ENGLISH,
  de: {
    name: 'titel, bezeichnung',
    code: 'kurzel, nummer, matrikel*',
    date: 'datum, tag, wochentag, termin',
    start: 'anfang, von, uhrzeit, zeit',
    end: 'ende, bis',
    length: 'dauer, minuten, stunden',
    room: 'raum, raume, ort, saal, horsaal',
    need: 'benotigt*, bedarf',
    least: 'mindest*',
    most: 'maximal*, hochst*, kapazitat',
    seats: 'platze, teilnehmer, teilnehmerzahl',
    hours: 'stunden',
    share: 'deputat, anteil',
    free: 'verfugbar*',
    away: 'abwesen*, urlaub, verhindert, gesperrt, sperr*, nicht verfugbar, freie tage',
    subject: 'fach, facher, fachbereich, abteilung',
    role: 'rolle, funktion',
    staff: '*betreuer*, *prufer*, *gutachter*, beisitz*, vorsitz*, dozent*',
    people:
      'aufsicht*, lehrer*, lehrkr*, mitarbeit*, helfer*, personal, personen, prufer*, betreuer*, schiedsrichter',
    invigilators: 'aufsicht*',
    exams: 'prufung*, klausur*',
    shifts: 'schicht*, dienst*, spiel, spiele',
    students: 'schuler*, studierende*, studenten, kandidat*, prufling*',
    vivas: 'kolloqui*, verteidigung*',
    projects: 'projekt*, thema, themen',
    workshops: 'kurs, kurse, veranstaltung*, ag',
    rounds: 'runde, runden',
  },
  fr: {
    name: 'nom, titre, intitule, libelle',
    code: 'matricule, numero',
    date: 'jour, creneau',
    start: 'debut, heure, horaire, seance',
    end: 'fin',
    length: 'duree',
    room: 'salle, lieu, local, amphi',
    need: 'besoin, requis, necessaire',
    most: 'capacite',
    hours: 'heures',
    active: 'participe*',
    free: 'disponib*, dispo',
    away: 'indisponib*, conge',
    subject: 'matiere, departement, specialite',
    role: 'fonction',
    staff:
      'encadra*, encadreur, rapporteur, examinat*, tuteur, directeur, enseignant, responsable, president',
    people: 'surveillant, enseignant, professeur, benevole, personnel, arbitre',
    invigilators: 'surveillan*',
    exams: 'examen, epreuve',
    shifts: 'poste, permanence',
    students: 'etudiant, eleve, candidat',
    vivas: 'soutenance',
    projects: 'projet, sujet',
    workshops: 'atelier',
  },
  es: {
    name: 'nombre, titulo',
    code: 'codigo',
    date: 'fecha, dia',
    start: 'inicio, hora, desde',
    end: 'final, hasta',
    length: 'duracion',
    room: 'aula, sala, salon, lugar',
    need: 'necesari*',
    least: 'minimo',
    most: 'maximo, capacidad',
    seats: 'plazas, cupo',
    hours: 'horas',
    away: 'ausencia, no disponible, vacaciones, dias libres',
    subject: 'asignatura, materia, departamento',
    role: 'rol, cargo',
    staff: 'director, tribunal, vocal, presidente, secretario, jurado',
    people: 'profesor*, vigilante, docente, voluntario, empleado',
    exams: 'examenes',
    shifts: 'turno, partido',
    students: 'alumno, estudiante, candidato',
    vivas: 'defensa',
    projects: 'proyecto, tema',
    workshops: 'taller, talleres',
  },
  pt: {
    name: 'nome',
    date: 'data',
    end: 'fim, termino',
    length: 'duracao',
    need: 'necessari*',
    most: 'capacidade',
    seats: 'vagas',
    away: 'indisponi*, ferias, folga',
    subject: 'disciplina',
    staff: '*orientador*, arguente, avaliador*, banca',
    people: 'professores, fiscal, fiscais',
    exams: 'exame, prova',
    students: 'aluno',
    vivas: 'defesa',
    projects: 'projeto',
    workshops: 'oficina',
  },
  it: {
    date: 'giorno',
    start: 'inizio, ora, orario, dalle',
    end: 'fine, alle',
    length: 'durata',
    most: 'massimo',
    seats: 'posti',
    away: 'assen*, ferie',
    role: 'ruolo',
    staff: '*relatore',
    people: 'docenti, sorveglianti, volontari',
    exams: 'esame, esami',
    shifts: 'turni',
    students: 'studente, studenti',
    projects: 'progetto, progetti',
  },
  nl: {
    name: 'naam',
    date: 'dag',
    start: 'van, tijd, aanvang',
    end: 'eind*, tot',
    length: 'duur',
    room: 'lokaal, zaal, locatie',
    need: 'nodig',
    seats: 'plaatsen',
    hours: 'uren',
    away: 'afwezig*, verlof, niet beschikbaar',
    free: 'beschikbaar*',
    subject: 'vak',
    staff: 'begeleider',
    people: 'surveillanten, docent*, vrijwilliger, medewerker',
    exams: 'tentamen, toets*',
    students: 'leerling*',
  },
  pl: {
    name: 'nazwa, nazwisko',
    date: 'dzien',
    start: 'godzina, poczatek, od',
    end: 'koniec',
    length: 'czas trwania',
    seats: 'miejsca',
    away: 'nieobecn*, urlop, niedostepn*',
    free: 'dostepn*',
    subject: 'przedmiot',
    staff: 'recenzent, opiekun, przewodniczacy',
    people: 'nauczyciel*, pracowni*',
    exams: 'egzamin*',
    shifts: 'zmiana, dyzur*',
    students: 'uczen, uczniowie',
    vivas: 'obron*',
    projects: 'temat*',
  },
}

const patterns = new Map<Concept, RegExp>()

function patternOf(concept: Concept): RegExp {
  if (patterns.has(concept)) return patterns.get(concept)!
  const words = Object.values(LANGUAGES)
    .flatMap((language) => language[concept]?.split(', ') ?? [])
    .sort((first, second) => second.length - first.length)
  const pattern = new RegExp(`(?:^| )(?:${words.join('|').replaceAll('*', '\\p{L}*')})s?(?= |$)`, 'u')
  patterns.set(concept, pattern)
  return pattern
}

/** "maxTAs" and "assessor1" are two words each. */
export const wordsOf = remembered((text): string =>
  plainWords(text.slice(0, 300).replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')),
)

export function speaksOf(text: string, ...concepts: Concept[]): boolean {
  const words = wordsOf(text)
  return concepts.some((concept) => patternOf(concept).test(words))
}

/** Whether a whole text is one of the concept's phrases. */
export function says(text: string, concept: Concept): boolean {
  const words = wordsOf(text)
  return patternOf(concept).exec(words)?.[0] === words
}

/** Whether a text has no word but those of the concepts: "Max", but not "Max candidates". */
export function speaksOnlyOf(text: string, ...concepts: Concept[]): boolean {
  const words = wordsOf(text).split(' ')
  return words.every(
    (word, at) => word === 'of' || speaksOf(words[at - 1] === 'of' ? `of ${word}` : word, ...concepts),
  )
}
