// What people write in a table's cells, by language. Commas separate the entries, and letter case does not count.

export interface CellWords {
  yes: string
  no: string
  /** Allowed, but worse than any other answer. */
  hated: string
  disliked: string
  /** A yes that is the last resort. */
  reluctant: string
  /** A little less than a yes. */
  willing: string
  liked: string
  loved: string
  best: string
  /** In place of a name: every one of them. */
  any: string
  /** After `any`, before those that it leaves out. */
  except: string
  /** In place of a name: not one. */
  none: string
  /** The same as the cell above. */
  ditto: string
  unlimited: string
  /** What shifts are called, besides the parts of the day. */
  shift: string
  /** What a legend calls an empty cell. */
  blank: string
}

/** What initials mostly stand for where no legend says. Each may also be the name of a shift. */
export const INITIALS: Record<string, string> = {
  p: 'preferred',
  a: 'available',
  w: 'willing',
  m: 'maybe',
  i: 'if need be',
  u: 'unavailable',
  b: 'busy',
  c: 'cannot',
  open: 'available',
}

export const CELL_WORDS: Record<string, Partial<CellWords>> = {
  // ü, þ, û and ý are what the Wingdings font draws as ticks and crosses.
  marks: {
    yes: 'x, ×, х, ✓, ✔, ✅, ☑, ☒, 🗸, 🗹, √, •, ●, ■, +, *, ü, þ, [x], 👍, ○, ◯, 〇',
    no: '-, --, –, —, −, ✗, ✘, ✕, ✖, ❌, ❎, ☐, □, û, ý, [], 👎, 🚫',
    reluctant: '?, ❔, ❓, ~, △, ▲',
    loved: '++, ◎, ★, ⭐, ❤',
    none: '-, --, ---, –',
    ditto: `", "", '', “, ”, „, 〃, -"-, -//-, -||-`,
    unlimited: '∞',
  },
  en: {
    yes: 'y, yes, t, true, ok, okay, tick, checked, allowed, available, possible, free, can, can do, i can, i am available, avail, works for me, can make it, agree, present, attending, qualified, eligible, works, sure',
    no: `n, no, f, false, n/a, na, none, nil, hol, hols, a/l, unchecked, unavailable, impossible, busy, not available, not allowed, cannot,
      can't, i can't, i cannot, not possible, not free, not willing, unwilling, unable, never, conflict, coi, off, away, absent, leave,
      on leave, holiday, vacation, sick, deny, declined, unknown, unrated, no answer, not entered, no bid, not interested, nan, null,
      closed, blocked, veto, major conflict, not at all, not at all interested, not interested at all, no interest, uninterested, no way, definitely not,
      absolutely not, no thanks, ineligible, not eligible, not qualified, unqualified, pto, ooo, in class, not attending`,
    hated:
      'very low, strongly dislike, least preferred, strongly disagree, hate, minor conflict, very poor, least interested, very uninterested, strongly prefer not',
    disliked:
      'low, dislike, undesired, undesirable, disagree, unpreferred, not very interested, not so interested, not really, probably not, somewhat uninterested, somewhat disagree, poor, inconvenient',
    reluctant: `maybe, if need be, ifneedbe, if needed, if necessary, if required, if i must, under reserve, in a pinch,
      tentative, perhaps, possibly, rather not, prefer not, preferably not, not preferred, not ideal, neutral, reluctant, last resort,
      yes if need be, available if needed, available if necessary, available but not preferred, less preferred,
      slightly interested, a little interested, less interested, indifferent, neither agree nor disagree, not sure, unsure, meh`,
    willing:
      'accept, acceptable, willing, medium, somewhat interested, moderately interested, somewhat agree, somewhat, moderate, fair, fine, probably, probably yes',
    liked: 'like, liked, interested, want, wish, high, desired, good',
    loved:
      'love, loved, prefer, preferred, eager, keen, ideal, favourite, favorite, very interested, perfect, strongly agree, great, very good, highly interested, really want, definitely, definitely yes',
    best: 'very high, strongly prefer, strongly preferred, most preferred, highly preferred, extremely interested, most interested, excellent',
    any: `any, all, no preference, i can do any, any is fine, any will do, happy with any, either, both, anything, anyone, anywhere, anytime, any time, any day, all day, always, whenever,
      flexible, all of the above, any of the above, all of them, any of them, any of these, all of these, don't mind,
      every day, all days, both days, either day, all week, either one, either is fine, all times`,
    except: 'except, except for, except on, but, but not, apart from, other than',
    blank: 'blank, empty',
    shift: 'early, late, day, night, middle, mid, long day, on call, morning, afternoon, evening',
    none: 'n/a, na, none, nil, absent, no reply, no response, not returned, no choice, none of these, none of them, none of the above, no preference, not answered yet',
    ditto: 'ditto, do., -do-, same as above, as above',
    unlimited: 'unlimited, no limit, any, inf, infinite, infinity',
  },
  de: {
    yes: 'j, ja, wahr, frei, verfügbar, möglich',
    no: 'nein, falsch, nicht verfügbar, verhindert, abwesend, urlaub, krank, unbekannt',
    reluctant:
      'vielleicht, unter vorbehalt, wenn nötig, falls nötig, wenn notwendig, falls erforderlich, notfalls, zur not, eventuell, evtl., ungern',
    liked: 'gern, gerne',
    loved: 'bevorzugt, sehr gern, sehr gerne',
    any: 'egal, alle, beide, beides, beliebig, immer, ganztags',
    except: 'außer, ausser',
    blank: 'leer',
    shift: 'früh, spät, tag, nacht',
    none: 'kein, keine, noch nicht abgestimmt',
    ditto: 'dito, dto., dto',
    unlimited: 'unbegrenzt',
  },
  fr: {
    yes: 'oui, vrai, v, disponible, dispo, libre',
    no: 'non, faux, indisponible, pas disponible, occupé, absente, congé, inconnu',
    reluctant: 'peut-être, si nécessaire, si besoin, en cas de besoin, sous réserve, à la rigueur',
    loved: 'préféré',
    any: 'tous, toutes, les deux, peu importe, indifférent',
    except: 'sauf',
    blank: 'vide',
    none: 'aucun, aucune',
    ditto: 'idem',
    unlimited: 'illimité',
  },
  es: {
    yes: 's, si, sí, verdadero',
    no: 'falso, no disponible, ocupado, desconocido',
    reluctant: 'quizás, quizá, tal vez, si es necesario, en caso de ser necesario, si hace falta',
    loved: 'preferido',
    any: 'cualquiera, todos, todas, ambos, ambas, indiferente',
    except: 'excepto, menos',
    blank: 'vacío',
    none: 'ninguno, ninguna',
    unlimited: 'ilimitado',
  },
  ca: { no: 'desconegut', reluctant: 'potser, si és necessari, si cal, se cal' },
  gl: { reluctant: 'quizais' },
  oc: { yes: 'òc' },
  br: { yes: 'ya', no: 'ket, dianav', reluctant: 'marteze' },
  eu: { yes: 'bai', no: 'ez', reluctant: 'agian' },
  pt: {
    yes: 'sim, verdadeiro, disponível',
    no: 'não, nao, indisponível',
    reluctant: 'talvez, se necessário, se for necessário, se for preciso, se é preciso',
    any: 'qualquer',
    none: 'nenhum, nenhuma',
  },
  it: {
    yes: 'sì, vero, disponibile',
    no: 'non disponibile, occupato, sconosciuto',
    reluctant: 'forse, se necessario',
    any: 'qualsiasi, tutti, entrambi',
    none: 'nessuno, nessuna',
    unlimited: 'illimitato',
  },
  nl: {
    yes: 'waar, beschikbaar',
    no: 'nee, onwaar, niet beschikbaar, afwezig, onbekend',
    reluctant: 'misschien, indien nodig, als het moet, liever niet, optioneel',
    loved: 'voorkeur',
    any: 'maakt niet uit',
    none: 'geen',
    unlimited: 'onbeperkt',
  },
  nordic: {
    yes: 'já, sant, sand, sann',
    no: 'nej, nei, falskt, falsk, usann',
    reluctant:
      'kanske, kanskje, måske, om nödvändigt, vid behov, hvis nødvendigt, om nødvendig, om det behövs, hvis behov',
  },
  fi: { yes: 'kyllä, tosi', no: 'ei, epätosi', reluctant: 'ehkä, tarvittaessa' },
  baltic: { yes: 'jah, jā, taip', no: 'nē', reluctant: 'võib-olla, galbūt' },
  pl: {
    yes: 'tak, prawda',
    no: 'nie, fałsz',
    reluctant: 'może, być może, w razie potrzeby, jeśli trzeba',
    any: 'dowolny, wszystkie',
    none: 'brak',
    unlimited: 'bez limitu',
  },
  cs: { yes: 'ano, áno, pravda', no: 'ne, nepravda', reluctant: 'možná, možno, pokud je to nutné' },
  hr: { reluctant: 'možda, morda, можда, може би' },
  hu: { yes: 'igen, igaz', no: 'nem, hamis', reluctant: 'talán, ha szükséges' },
  ro: { yes: 'da', no: 'nu', reluctant: 'poate' },
  tr: { yes: 'evet, doğru', no: 'hayır, yanlış', reluctant: 'belki, gerekirse' },
  el: { yes: 'ναι', no: 'όχι', reluctant: 'ίσως' },
  ru: {
    yes: 'да, истина',
    no: 'нет, не, ложь',
    reluctant: 'возможно, может быть, при необходимости, если потребуется',
  },
  uk: { yes: 'так', no: 'ні', reluctant: 'можливо' },
  zh: {
    yes: '是, 可以, 有空, 可',
    no: '否, 不可以, 没空, 沒空, 不可, 無, 无',
    reluctant: '也许, 也許, 可能, 待定, 如果需要',
    ditto: '同上',
  },
  ja: { yes: 'はい', no: 'いいえ, 休, 休み, なし, ng', reluctant: '未定, たぶん' },
  ko: { yes: '예, 네, 가능', no: '아니요, 아니오, 불가, 불가능', reluctant: '미정, 아마도' },
  ar: { yes: 'نعم', no: 'لا, مجهول', reluctant: 'ربما' },
  he: { yes: 'כן', no: 'לא', reluctant: 'אולי' },
  id: { no: 'tidak', reluctant: 'mungkin' },
}
