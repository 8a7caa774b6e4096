import type { DraftMember, JobDraft } from '../../../jobs/draft'
import { LIST_INDEXES, perList } from '../../../problem/model'
import type { ListIndex } from '../../../problem/model'
import { cleanName, nameKey } from '../../../problem/names'
import { plainWords } from '../../import/headings'
import type { Respelling } from '../../import/types'
import { speaksOf } from '../vocabulary'

/** As in "Ana Silva (Leeds)". */
const REMARK = /\s*\(\D*\)$/

const RANK = /^(?:a\/|ass(?:oc|t|ociate|istant)?\.? ?)(?=prof)/i
const DEGREES =
  /(?:[ ,]+(?:\.?(?:\p{Lu}\p{L}{0,3}\. ?)+\p{L}{1,5}\.?|(?:PhD|[BM]Sc|MBA|M[AMDT]|BA|S[ET]|Drs?)\.?))+[ ,]*$/u

/** "Ana Silva" of "Ana Silva, M.Sc., PhD". The initials of "Silva, A.B." stay. */
export function withoutDegrees(text: string): string {
  const name = text.length < 200 && /[,.]/.test(text) ? text.replace(DEGREES, '') : text
  return /\p{L}{2}\P{L}+\p{L}{2}/u.test(name) ? name : text
}

/** "Silva, Ana" and "SILVA Ana". */
const leadsWithFamilyName = (text: string): boolean => /,|^\p{Lu}{4}[\p{Lu} '’-]* \p{Lu}\p{Ll}/u.test(text)

/** The "jean" of "LEMAIRE Jean-Paul". */
function givenAfterFamily(text: string): string | undefined {
  const given = /^[^,\p{Ll}]+ (\p{Lu}\p{Ll}+)/u.exec(text)?.[1]
  return given && plainWords(given)
}

/** Equal for "Dr Ana Silva", "SILVA, Ana" and "ana.silva". The second is how "A. Silva" would be written. */
function looseKeys(written: string): [whole: string, ...short: string[]] {
  const text = withoutDegrees(written).replace(RANK, '')
  const words = plainWords(text)
    .split(' ')
    .filter((word) => !speaksOf(word, 'honorific'))
  const keyOf = (some: string[]): string => String(/\d/.test(text) ? some : [...some].sort())
  if (words.length < 2 || /\d/.test(text)) return [keyOf(words)]
  const [given, family] = leadsWithFamilyName(text)
    ? [givenAfterFamily(text) ?? words.at(-1)!, words[0]]
    : [words[0], words.at(-1)!]
  return [keyOf(words), keyOf([given[0], family])]
}

const withoutMiddleInitials = (text: string): string =>
  text.replace(/(?<=\p{L}{2}) (?:\p{Lu}\.? )+(?=\p{L}{2})/u, ' ')

/** A person's one name, or her given name and her family name. Empty for a text that is no such name. */
function ownNames(written: string): string[] {
  const text = withoutDegrees(written).replace(RANK, '')
  if (!/^\p{Lu}[\p{L}\p{M} ,.'’-]+$/u.test(text)) return []
  const words = text
    .split(/[ ,.]+/)
    .map(plainWords)
    .filter((word) => word && !speaksOf(word, 'honorific'))
  const ends = words.length > 1 ? [words[0], words.at(-1)!] : words
  const names = leadsWithFamilyName(text) ? ends.reverse() : ends
  return words.length < 4 && (names.at(-1)?.length ?? 0) > 2 ? names : []
}

/** A word processor curls the apostrophe of O'Brien, where a form does not. */
const aliasKey = (text: string): string => nameKey(text).replaceAll('’', "'")

function addTo(groups: Map<string, Set<DraftMember>>, key: string, member: DraftMember): void {
  if (key) groups.set(key, (groups.get(key) ?? new Set()).add(member))
}

/** Finds a draft's members by whatever the sheets call them: a name, a code, or a title that several share. */
export class MemberIndex {
  /** Whether any name was that of a member of the problem that is being updated. */
  hasFoundEarlier = false
  /** The texts that were taken for a member whose name is written otherwise. */
  readonly likenesses = new Map<string, DraftMember>()
  private readonly byName = perList(() => new Map<string, DraftMember>())
  private readonly byAlias = perList(() => new Map<string, Set<DraftMember>>())
  private readonly byLooseKey = perList(() => new Map<string, Set<DraftMember>>())
  private readonly byGivenOrFamilyName = perList(() => new Map<string, Set<DraftMember>>())
  private readonly respelled = perList(() => new Map<string, string>())

  constructor(
    private readonly draft: JobDraft,
    respellings: Respelling[] = [],
  ) {
    // Last first, since a later one may respell what an earlier one chose.
    for (const { list, from, to } of [...respellings].reverse())
      this.respelled[list].set(nameKey(from), this.respelled[list].get(nameKey(to)) ?? to)
    for (const list of LIST_INDEXES)
      for (const member of draft.lists[list].members) {
        this.byName[list].set(nameKey(member.name), member)
        this.alias(list, member.name, member)
      }
  }

  private spelling(list: ListIndex, text: string): string {
    return this.respelled[list].get(nameKey(text)) ?? cleanName(text)
  }

  /** The one member of exactly this name. */
  named(list: ListIndex, text: string): DraftMember | undefined {
    const member = this.byName[list].get(nameKey(this.spelling(list, text)))
    this.hasFoundEarlier ||= member?.id !== undefined
    return member
  }

  /** By a name, a code or a title, as it is written. */
  findExactly(list: ListIndex, text: string): DraftMember[] {
    const member = this.named(list, text)
    return member ? [member] : [...(this.byAlias[list].get(aliasKey(this.spelling(list, text))) ?? [])]
  }

  /** Failing that, the one listed member whose name differs only in its order, titles or punctuation. */
  find(list: ListIndex, text: string, taken?: Set<DraftMember>): DraftMember[] {
    const found = this.findExactly(list, text)
    if (found.length) return found
    const alike = this.alike(list, text, taken)
    if (alike.length !== 1) return []
    this.likenesses.set(cleanName(text), alike[0])
    this.hasFoundEarlier ||= alike[0].id !== undefined
    return alike
  }

  /** The same as a mere test, of which the user is told nothing. */
  has(list: ListIndex, text: string): boolean {
    return this.findExactly(list, text).length > 0 || this.alike(list, text).length === 1
  }

  /** As against a piece of a name, such as the "Ana" of "Silva, Ana". */
  isWholeName(list: ListIndex, text: string): boolean {
    return this.findExactly(list, text).length > 0 || this.byWholeName(list, text).length === 1
  }

  private alike(list: ListIndex, text: string, taken?: Set<DraftMember>): DraftMember[] {
    const found = this.byWholeName(list, text)
    return found.length ? found : this.byOneName(list, text).filter((one) => !taken?.has(one))
  }

  private byWholeName(list: ListIndex, text: string): DraftMember[] {
    if (!this.byLooseKey[list].size) return []
    const [same, bare, short] = [
      text,
      list ? text : text.replace(REMARK, ''),
      withoutMiddleInitials(text),
    ].map((one) => this.byLooseKey[list].get(looseKeys(one)[0]))
    // Two remarks or middle initials that differ tell namesakes apart.
    const isBare = ({ name }: DraftMember): boolean =>
      !REMARK.test(name) && (!!bare || withoutMiddleInitials(name) === name)
    return same ? [...same] : [...(bare ?? short ?? [])].filter(isBare)
  }

  /** "Lind" is Ana Lind, and Ana Lind is "Dr Lind" or "A. Lind" unless another Lind has been taken for that. */
  private byOneName(list: ListIndex, text: string): DraftMember[] {
    const names = ownNames(text)
    const [, given] = list ? [] : (/^(\p{L}{2,}) \p{Lu}\p{Ll}{1,2}$/u.exec(text) ?? [])
    const longer = [...(this.byGivenOrFamilyName[list].get(plainWords(given ?? '')) ?? [])].filter(
      ({ name }) => name.startsWith(text),
    )
    if (longer.length) return longer
    if (list && !speaksOf(this.draft.lists[list].name, 'people', 'staff')) return []
    if (names.length === 1) return [...(this.byGivenOrFamilyName[list].get(names[0]) ?? [])]
    const claimed = (member: DraftMember): boolean =>
      [...this.likenesses].some(
        ([other, taken]) =>
          taken === member && ownNames(other).length > 1 && looseKeys(other)[0] !== looseKeys(text)[0],
      )
    const byFamilyName = [...(this.byLooseKey[list].get(names.at(-1) ?? '') ?? [])]
    const [, short = ''] = looseKeys(text)
    return [
      ...[...(this.byLooseKey[list].get(short) ?? [])].filter((one) => looseKeys(one.name)[0] === short),
      ...byFamilyName.filter((one) => ownNames(one.name).length === 1),
      ...this.calledMonsieur(list, names.at(-1) ?? '').filter((one) => looseKeys(one.name)[0] !== short),
    ].filter((one) => !claimed(one))
  }

  /** Beside "Mme Hamel", the M of "M. Carré" is no initial. */
  private calledMonsieur(list: ListIndex, family: string): DraftMember[] {
    const found = [...(this.byGivenOrFamilyName[list].get(family) ?? [])].filter(({ name }) =>
      /^M\.? \S+$/.test(name),
    )
    return found.length && this.draft.lists[list].members.some(({ name }) => /^Mme /.test(name)) ? found : []
  }

  add(list: ListIndex, text: string): DraftMember {
    const member = { name: this.spelling(list, text), isRead: true }
    this.draft.lists[list].members.push(member)
    this.byName[list].set(nameKey(member.name), member)
    if (/['’]/.test(member.name)) addTo(this.byAlias[list], aliasKey(member.name), member)
    return member
  }

  findOrAdd(list: ListIndex, text: string): DraftMember[] {
    const found = this.find(list, text)
    return found.length ? found : [this.add(list, text)]
  }

  alias(list: ListIndex, text: string, member: DraftMember): void {
    addTo(this.byAlias[list], aliasKey(text), member)
    const name = list ? text : text.replace(REMARK, '')
    if (nameKey(text) === nameKey(member.name))
      for (const key of ownNames(name)) addTo(this.byGivenOrFamilyName[list], key, member)
    for (const key of [name, withoutMiddleInitials(name)].flatMap(looseKeys))
      addTo(this.byLooseKey[list], key, member)
  }

  /** The keys of every name and alias. */
  keys(): Set<string> {
    return new Set(
      LIST_INDEXES.flatMap((list) => [...this.byName[list].keys(), ...this.byAlias[list].keys()]),
    )
  }
}
