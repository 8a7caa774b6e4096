// What people write at the top of a column, in English and the commoner European languages.
import { cleanName, nameKey } from '../../problem/names'
import { singularOf } from '../../text/wording'

/** In lower case, without accents, and with one space for each run of punctuation. */
export function plainWords(text: string): string {
  return nameKey(text)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim()
}

function matcher(...patterns: string[]): (heading: string) => boolean {
  const pattern = new RegExp(`(?:^| )(?:${patterns.join('|')})(?: |$)`)
  return (heading) => pattern.test(plainWords(heading))
}

const ENGLISH_NOUNS =
  `tutor exam slot room student project supervisor teacher course class lecturer invigilator proctor
  examiner marker assessor reviewer paper mentor mentee volunteer shift task job role site venue location day date time
  timeslot session period week team group boy girl pet candidate applicant interviewer employee worker nurse doctor patient
  driver vehicle route judge referee match game player coach module subject topic workshop speaker company placement
  school pupil client machine advisor adviser instructor lab hall duty activity participant member event thesis`.split(
    /\s+/,
  )
const OTHER_NOUNS =
  `person people staff child children theses ta tas lehrer prufer prufung prufungen klausur raum raume
  termin termine schuler projekt projekte betreuer aufsicht kurs fach etudiant etudiants eleve enseignant surveillant
  tuteur examen examens salle salles creneau creneaux projet profesor professor alumno aluno estudiante aula sala proyecto
  projeto exame horario turno docente studente esame progetto docent lokaal nauczyciel opiekun egzamin promotor temat`.split(
    /\s+/,
  )
const PLURALS = new Map(
  ENGLISH_NOUNS.map((noun) => [
    noun,
    `${noun
      .replace(/([^ae])y$/, '$1ie')
      .replace(/(ss|ch)$/, '$1e')
      .replace(/is$/, 'e')}s`,
  ]),
)
const NOUNS = new Set([...PLURALS.keys(), ...PLURALS.values(), ...OTHER_NOUNS])

const NAME = 'names?\\d?|nome|nombre|nom|naam|navn|namn|nimi|nev|jmeno|nazwa|imie i nazwisko|title|who'
const CODE = 'id|no|nr|num|number|code|ref|#|lp'
const CHOICE =
  'choices?|pref|preferences?|options?|picks?|wish|priority|rank|bid|\\w*wahl|\\w*wunsch|choix|voeux?|opcion|opcao|escolha|scelta|preferenza|keuze|wybor|volba'
const ORDINALS = [
  'first|top|erst\\w*|premiere?|primer[ao]?|primeir[ao]|prim[ao]|eerste|pierwsz[ya]',
  'second|zweit\\w*|deuxieme|segund[ao]|second[ao]|tweede|drug[ia]',
  'third|dritt\\w*|troisieme|tercer[ao]?|terceir[ao]|terz[ao]|derde|trzecia?',
  ...['fourth|viert\\w*', 'fifth|funft\\w*', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'],
].map((words) => new RegExp(`(?:^| )(?:${words})(?: |$)`))

export const isNameHeading = matcher(NAME)
export const isGivenName = matcher('first ?name|given names?|forenames?|vorname|prenom|voornaam|^imie$')
export const isFamilyName = matcher(
  'last ?name|family name|surname|nachname|nom de famille|apellidos?|apelido|cognome|achternaam|^nazwisko$',
)
export const isCodeHeading = matcher(`(?:${CODE})$`)
export const isBareCode = matcher(`^(?:${CODE})$`)
export const isEmailHeading = matcher('e ?mail\\w*|username|correo|courriel')
export const isTimestampHeading = matcher(
  'time ?stamp|completion time|submitted|submission (?:date|time)|zeitstempel|fertigstellungszeit|horodateur',
  'marca temporal|carimbo de data|informazioni cronologiche|tijdstempel|sygnatura czasowa|casova znacka|tidsstempel',
)
export const isFormExtra = matcher(
  '^(?:start time|startzeit|last modified time|total points|quiz feedback|language|score)$|^(?:points|feedback)',
)
export const isNoteHeading = matcher(
  'comments?|notes|^note$|remarks?|anything else|reason|why|description|phone|telephone|mobile|department|dept|faculty',
  'bemerkung\\w*|kommentar\\w*|commentaires?|remarques?|comentarios?|observac\\w+|opmerking\\w*|uwagi',
)
const CAPACITY =
  'cap|max|limit|quota|places|seats|spaces|load|workload|number of|no of|^duties$|platze|anzahl|plazas|vagas|posti|miejsca?'
const TOTAL =
  '(?:(?:grand|sub|row|column) ?)?(?:totals?|sum|count|average|mean|summe|gesamt\\w*|insgesamt|totaal|totale|totaux|totalt|somme|suma|summa|soma|razem|celkem|osszesen|итого|всего|σ)'
const FILLER =
  /^(?:of|per|de|the|for|each|no|nr|number|times|uses|used|allowed|available|free|ticks|marked|teaching|size|general|\d*)$/

/** Matches a heading that has one of the words, and otherwise speaks only of lists: "Load Testing" is a course. */
function strictMatcher(words: string): (heading: string) => boolean {
  const pattern = new RegExp(`(?<=^| )(?:${words})(?= |$)`, 'g')
  return (heading) => {
    const text = plainWords(heading.replace(/\([^)]*\)$/, ''))
    const rest = text.replace(pattern, '')
    return rest !== text && rest.split(' ').every((word) => FILLER.test(word) || NOUNS.has(word))
  }
}

const speaksOfCapacity = matcher(
  'capacity|capacities|maximum|maximal\\w*|^max|how many|up to|at most|kapazitat|capacite|capacidade?|capacita|capaciteit|pojemnosc|kapacita',
)
const namesCapacity = strictMatcher(CAPACITY)
export const isCapacityHeading = (heading: string): boolean =>
  speaksOfCapacity(heading) || namesCapacity(heading)
export const isRankHeading = matcher(
  'ranks?|ranked|ranking|order|choice|position|rang|rangfolge|classement|ordre|orden|ranga',
)
export const isScoreHeading = matcher(
  'scores?|points?|weight|rating|value|preference|pref|priority|rank|ranking|choice|suitability|fit|allowed|available',
  'punkte|bewertung|gewicht|wert|rang|note|nota|puntos|puntuacion|pontos|pontuacao|punteggio|punkty|ocena|waga',
)
export const isTotalHeading = strictMatcher(`^${TOTAL}`)
export const isAttributeHeading = matcher(
  '^(?:year|age|grade|level|phone|telephone|extension|floor|office|fte|hours)$',
)
export const isNotesSheet = matcher('notes?|instructions?|read ?me|help|about|legend|key|info|cover|summary')
export const isListsSheet = matcher('^(?:lists|members|names)$')
export const soundsInverted = matcher(
  'unavailab\\w+|not (?:be )?(?:available|free|able|allowed)|cannot|can t|can you not|unable|conflicts?|clash\\w*|busy|forbidden|avoid',
)
export const isUnlimited = (text: string): boolean =>
  /^(?:unlimited|no limit|any|inf|infinite|infinity|∞|unbegrenzt|illimité|ilimitado|illimitato|onbeperkt|bez limitu)$/i.test(
    text,
  )
const hasChoiceWord = matcher(`(?:${CHOICE}) ?\\d*`)

/** 2 for "2nd choice", "Choice 2" and "Second". */
export function ordinalIn(text: string): number | null {
  const words = plainWords(/\[(.+)\]\s*$/.exec(text)?.[1] ?? text)
  const spelled = ORDINALS.findIndex((ordinal) => ordinal.test(words))
  const digits = /(\d+)\D*$/.exec(words)?.[1]
  return spelled >= 0 ? spelled + 1 : digits ? Number(digits) : null
}

/** The rank that a heading or a cell states, such as "First choice" or "3rd". */
export function statedRank(text: string): number | null {
  const isBareOrdinal = /^(?:\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth)$/.test(plainWords(text))
  return isBareOrdinal || hasChoiceWord(text) ? ordinalIn(text) : null
}

/** "Availability [Monday]" is the row Monday of the question Availability. */
export function splitQuestion(heading: string): { question: string; item: string } | null {
  const match = /^([^[]*)\[(.+)\]$/s.exec(heading)
  return match && { question: match[1].trim(), item: match[2].trim() }
}

export function isNoun(text: string): boolean {
  return NOUNS.has(plainWords(text))
}

export const isSingularNoun = (text: string): boolean => PLURALS.has(plainWords(text))

/** A heading that no member would be called, such as "Tutor", "Student name" or "Capacity". */
export function isPlainHeading(text: string): boolean {
  const words = plainWords(text)
  const rest = words.replace(new RegExp(`(?:^| )(?:${NAME}|${CODE})$`), '')
  if (words && (!rest || rest.split(' ').every((word) => NOUNS.has(word)))) return true
  return (
    /^(?:capacity|score|rank|e ?mail|(?:full|first|last|your) name|surname)$/.test(words) ||
    isTimestampHeading(text) ||
    (hasChoiceWord(text) && ordinalIn(text) === 1 && !/^option/.test(words))
  )
}

/** "Max" and "Max Weber" may be people; "Max duties" and "Max Students" are not. */
export function mayBeCalledMax(text: string): boolean {
  return (
    /^Max(?: \p{Lu}\p{Ll}*\.?)?$/u.test(text) &&
    !isPlainHeading(text.slice(4)) &&
    !isCapacityHeading(text.slice(4))
  )
}

/** The list that a heading speaks of: "Tutor name" gives "Tutors", and "Which exams suit you?" gives "Exams". */
export function labelOf(heading: string): string {
  const text = cleanName(heading.replace(/[_]|\(.*\)/g, ' ')).replace(/[:*]+$/, '')
  const isPhrase = text.split(' ').length > 3 || text.endsWith('?') || statedRank(text) !== null
  const nouns = plainWords(text)
    .split(' ')
    .filter((word) => NOUNS.has(word))
  const stripped = text.replace(new RegExp(`(?:^| )(?:(?:your|full) )*(?:${NAME}|${CODE})\\.?$`, 'i'), '')
  const label = isPhrase ? (nouns.find((noun) => !PLURALS.has(noun)) ?? nouns[0] ?? '') : stripped
  if (!label && /\b(when|availab\w+|free)\b/i.test(text)) return 'Slots'
  if (!/\p{L}/u.test(label) || isEmailHeading(label) || isGivenName(text) || isFamilyName(text)) return ''
  const plural = label.replace(/\p{L}+$/u, (word) => {
    const known = word.toLowerCase() === 'person' ? 'people' : PLURALS.get(word.toLowerCase())
    return known ? word[0] + known.slice(1) : word
  })
  return plural[0].toUpperCase() + plural.slice(1)
}

/** Equal for two labels of one list: "Tutor" and "tutors". */
export function labelKey(label: string): string {
  return singularOf(plainWords(label) || nameKey(label))
}

/** The two lists that a corner cell or a title names: "Tutor \ Exam", "tutors-exams". */
export function twoLabels(text: string): [string, string] | null {
  const parts = text.split(/\s+(?:and|x|by|vs?\.?|to)\s+|[\\/|×&_\-–↓→>]+/i).filter((part) => part.trim())
  const words = parts.length === 1 ? parts[0].trim().split(/\s+/).filter(isNoun) : parts
  const halves = words.length > 2 ? words.filter(isNoun) : words
  return halves.length === 2 && plainWords(text) !== 'time slot' && plainWords(text) !== 'time slots'
    ? [labelOf(halves[0]), labelOf(halves[1])]
    : null
}
