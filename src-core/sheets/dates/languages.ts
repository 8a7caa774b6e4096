// The words of dates and times, in lower case and without accents. A bar separates the forms of one word.
// Abbreviations that only cut a word short, such as "Sept" and "Th", need no entry.

export interface Calendar {
  /** From January. */
  months: string
  /** From Monday. */
  weekdays: string
}

/** By language tag. Where a word fits several equally, the earlier language has it. */
export const CALENDARS: Record<string, Calendar> = {
  en: {
    months: 'january february march april may june july august september october november december',
    weekdays: 'mondays tuesdays wednesdays|weds thursdays fridays saturdays sundays',
  },
  de: {
    months:
      'januar|janner februar marz|mrz|maerz april mai juni juli august september oktober november dezember',
    weekdays: 'montags dienstags mittwochs donnerstags freitags samstags|sonnabend sonntags|so',
  },
  fr: {
    months: 'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
    weekdays: 'lundis mardis mercredis jeudis vendredis samedis dimanches',
  },
  es: {
    months:
      'enero febrero marzo abril mayo junio julio agosto septiembre|setiembre octubre noviembre diciembre',
    weekdays: 'lunes martes miercoles jueves viernes sabados domingos',
  },
  pt: {
    months: 'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
    weekdays: 'segundas tercas quartas quintas sextas sabados domingos',
  },
  it: {
    months: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
    weekdays: 'lunedi martedi mercoledi giovedi venerdi sabato domenica',
  },
  nl: {
    months: 'januari februari maart|mrt april mei juni juli augustus september oktober november december',
    weekdays: 'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  },
  ca: {
    months: 'gener febrer marc abril maig juny juliol agost setembre octubre novembre desembre',
    weekdays: 'dilluns|dl dimarts|dt dimecres|dc dijous|dj divendres|dv dissabte|ds diumenge|dg',
  },
  sv: {
    months: 'januari februari mars april maj juni juli augusti september oktober november december',
    weekdays: 'mandag tisdag onsdag torsdag fredag lordag sondag',
  },
  da: {
    months:
      'januar februar marts|mars april maj|mai juni juli august september oktober november december|desember',
    weekdays: 'mandag tirsdag onsdag torsdag fredag lørdag søndag',
  },
  fi: {
    months:
      'tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta',
    weekdays: 'maanantaina tiistaina keskiviikkona torstaina perjantaina lauantaina sunnuntaina',
  },
  pl: {
    months:
      'styczen|stycznia luty|lutego marzec|marca kwiecien|kwietnia maja czerwiec|czerwca lipiec|lipca sierpien|sierpnia wrzesien|wrzesnia pazdziernika listopada grudzien|grudnia',
    weekdays: 'poniedziałek|pn wtorek sroda czwartek piatek|pt sobota|sb niedziela|nd|ndz',
  },
  cs: {
    months:
      'leden|ledna unora brezen|brezna duben|dubna kveten|kvetna cerven|cervna|cvn cervenec|cervence|cvc srpen|srpna zari rijen|rijna listopadu prosinec|prosince',
    weekdays: 'pondeli utery streda ctvrtek patek sobota nedele',
  },
  hu: {
    months:
      'januar februar marcius aprilis majus junius julius augusztus szeptember oktober november december',
    weekdays: 'hetfo kedd szerda csutortok pentek szombat vasarnap',
  },
  ro: {
    months:
      'ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie',
    weekdays: 'luni marti miercuri joi vineri sambata duminica',
  },
  tr: {
    months: 'ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik',
    weekdays: 'pazartesi|pzt sali carsamba persembe cuma|cum cumartesi|cmt pazar|paz',
  },
  id: {
    months:
      'januari februari maret april mei juni juli|julai agustus|ogos september oktober november desember|disember',
    weekdays: 'senin|isnin selasa rabu kamis|khamis jumat|jumaat sabtu minggu|ahad',
  },
  ru: {
    months:
      'январь|января февраль|февраля марта апрель|апреля маи|мая июнь|июня июль|июля августа сентябрь|сентября октябрь|октября ноябрь|ноября декабрь|декабря',
    weekdays: 'понедельник|пн вторник среда четверг|чт пятница|пт суббота|сб воскресенье|вс',
  },
  uk: {
    months:
      'січень|січня лютии|лютого березень|березня квітень|квітня травень|травня червень|червня липень|липня серпень|серпня вересень|вересня жовтень|жовтня листопада грудень|грудня',
    weekdays: 'понеділок|пн вівторок|вт середа|ср четвер|чт пятниця|пт субота|сб неділя|нд',
  },
  el: {
    months:
      'ιανουαριου|ιανουαριος φεβρουαριου|φεβρουαριος μαρτιου|μαρτιος απριλιου|απριλιος μαιου|μαιος ιουνιου|ιουνιος ιουλιου|ιουλιος αυγουστου|αυγουστος σεπτεμβριου|σεπτεμβριος οκτωβριου|οκτωβριος νοεμβριου|νοεμβριος δεκεμβριου|δεκεμβριος',
    weekdays: 'δευτερα τριτη τεταρτη πεμπτη παρασκευη σαββατο κυριακη',
  },
  ar: {
    months:
      'يناير فبراير مارس أبريل|ابريل|إبريل مايو يونيو يوليو أغسطس|اغسطس سبتمبر أكتوبر|اكتوبر نوفمبر ديسمبر',
    weekdays: 'الاثنين|الإثنين الثلاثاء الأربعاء|الاربعاء الخميس الجمعة السبت الأحد|الاحد',
  },
  he: {
    months:
      'ינואר|בינואר פברואר|בפברואר מרץ|במרץ אפריל|באפריל מאי|במאי יוני|ביוני יולי|ביולי אוגוסט|באוגוסט ספטמבר|בספטמבר אוקטובר|באוקטובר נובמבר|בנובמבר דצמבר|בדצמבר',
    weekdays: 'שני שלישי רביעי חמישי שישי שבת ראשון',
  },
  th: {
    months:
      'มกราคม|มค กุมภาพันธ์|กพ มีนาคม|มีค เมษายน|เมย พฤษภาคม|พค มิถุนายน|มิย กรกฎาคม|กค สิงหาคม|สค กันยายน|กย ตุลาคม|ตค พฤศจิกายน|พย ธันวาคม|ธค',
    weekdays: 'จันทร์ อังคาร พุธ พฤหัสบดี ศุกร์ เสาร์ อาทิตย์',
  },
  // These three number their months.
  zh: {
    months: '',
    weekdays:
      '星期一|周一|週一 星期二|周二|週二 星期三|周三|週三 星期四|周四|週四 星期五|周五|週五 星期六|周六|週六 星期日|星期天|周日|週日',
  },
  ja: { months: '', weekdays: '月曜日|月 火曜日|火 水曜日|水 木曜日|木 金曜日|金 土曜日|土 日曜日|日' },
  ko: { months: '', weekdays: '월요일|월 화요일|화 수요일|수 목요일|목 금요일|금 토요일|토 일요일|일' },
}

export const PARTS_OF_DAY = {
  morning:
    'morning mornings morn forenoon fn vormittag vormittags morgens fruh matin matinee manana mananas manha mattina mattino ochtend voormiddag formiddag rano dopoledne sabah pagi صباحا בוקר เช้า утро утром 上午 午前 오전',
  lunch: 'lunch lunchtime mittag mittags mittagessen midi dejeuner almuerzo almoco pranzo 中午 昼',
  afternoon:
    'afternoon afternoons an nachmittag nachmittags apresmidi aprem tarde tardes pomeriggio middag namiddag eftermiddag ettermiddag popołudnie odpoledne siang مساء บ่าย днем 下午 午後 오후',
  evening:
    'evening evenings supper dinner abend abends soir soiree noche noite sera avond kvall aften kveld wieczor vecer aksam вечер вечером 晚上 夕方 저녁',
  night: 'night nights overnight nacht nachts nuit notte natt noc gece ночь 夜',
}
export type PartOfDay = keyof typeof PARTS_OF_DAY

/** Words that mean the same in whichever language has them. */
export const JOINING_WORDS = {
  range: 'to through thru bis a au al ate as tot til do по إلى الى עד ถึง 至 到',
  /** "Until 11" by itself, or the middle of "9 until 11". */
  until: 'until till before vor jusqua jusquau avant hasta antes fino prima voor до',
  from: 'from after von ab vom nach apres desde despues dopo dalle dal vanaf van fran fra od с после',
  and: 'and or und oder et ou y e en och og i и',
  oClock: 'oclock uhr uur h hs hrs hr horas heures ore',
  noon: 'noon midday nn',
  midnight: 'midnight mitternacht minuit medianoche',
  weekend: 'weekend weekends wochenende',
  weekdays: 'weekdays werktags',
  /** They add nothing to a date. */
  filler:
    'on the of at in every each all any anytime day days whole full only between onwards inclusive off away den dem um ganztags ganztagig le du de la les toute journee el del las los todo dia feira il alle op om kl klo godz r р г года saat pukul ngay יום يوم น เวลา utc gmt bst cet cest est edt cst cdt mst mdt pst pdt',
}

/** These leave out the day that they stand before, where "from" and "until" take it in. */
export const EXCLUDING_WORDS = 'after before nach vor apres avant despues antes dopo prima voor после'

/** Before the day on which a week begins. */
export const WEEK_STARTS =
  'w/?[cb]|w(?:ee)?k\\.? (?:commencing|comm|beginning|starting|of)|woche (?:vom|ab)|semaine du|semana del'

/** With a number or a letter, they may stand before the hours that they stand for. */
export const SESSION_LABELS =
  'session slot period shift block sitting lesson sesi stunde schicht turno créneau séance ca'

export const LENGTH_UNITS = {
  hours:
    'h hr hrs hour hours std stunde stunden heure heures hora horas ora ore u uur uren timme timmar timer godz godziny hod saat jam gio tieng ساعة ساعات שעות ชั่วโมง ч час часа часов 時間 小时 小時 시간',
  minutes:
    'm mn min mins minute minutes minuten minuto minutos minuti minuter minutter minut dk dakika menit minit phut دقيقة דקות นาที мин минут 分 分钟 分鐘 분',
}

/** They are passed over after a time, like the zones among the fillers. */
export const TIME_ZONES =
  'ct mt ist wib wita wit sgt hkt jst kst aest aedt nzst nzdt msk eet eest wat eat sast'

const WEEKDAYS = CALENDARS.en.weekdays.split(' ').map((name) => name.replace(/days.*/, 'day'))

/** Without its accents, the Vietnamese "Thứ 2" would be a Thursday. Portuguese counts its weekdays alike. */
export const ACCENTED_PHRASES: [RegExp, string][] = [
  ...['hai', 'ba', 'tư', 'năm', 'sáu', 'bảy'].map((number, day): [RegExp, string] => [
    new RegExp(`thứ ?(?:${number}|${day + 2}(?!\\d))|\\b${day + 2}\\.?[ªa][- ]?feira`, 'giu'),
    WEEKDAYS[day],
  ]),
  [/chủ nhật/giu, 'sunday'],
  [/(?:buổi )?sáng/giu, 'morning'],
  [/(?:buổi )?chiều/giu, 'afternoon'],
  [/(\d+) tháng (\d+) năm (\d{4})/giu, '$3-$2-$1'],
  [/(\d+) tháng (\d+)/giu, '$2月$1日'],
]

/** Several words that stand for one. */
export const PHRASES: [RegExp, string][] = [
  [/(?<=^|[\d\s])([ap])\. ?m\b\.?/g, '$1m'],
  [/apres[- ]midi/g, 'apresmidi'],
  [/\bonly\b/g, ' '],
  [/\b([af])\.n\b\.?/g, '$1n'],
  [/(?<=:\d\d ?)ص(?!\p{L})/gu, 'am'],
  [/(?<=:\d\d ?)م(?!\p{L})/gu, 'pm'],
  [/(?<=\p{sc=Thai})\.(?=\p{sc=Thai})|วัน(?:ที่)?|(?<=\p{sc=Thai})ที่|พ\.ศ\./gu, ''],
  [/^(?:date|day|time|datum|fecha|data|tanggal|tarih) ?:|\bany time\b|(?<=uhr) [sc]\. ?t\./g, ''],
  [/\bweekday (?=morning|afternoon|evening|night)/g, 'weekdays '],
  [/(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)\w*\W+)eves?\b/g, 'evening'],
  [/(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)\w*\W+)aft\b/g, 'afternoon'],
  [/(?<=\w\W+(?:morning|afternoon|evening|night|[ap]m)) (?:shift|session|slot)\b/g, ''],
  [
    /(?<=:\d\d|\d ?[ap]m) (?:onwards?|(?:or|and) later|(?:[-–~]|to|till|until) ?clos(?:e|ing))\b|(?<=\d)-close\b/g,
    ' -',
  ],
  [/\bopen(?:ing)? ?(?:[-–~]|to|till|until) ?(?=\d)/g, 'until '],
  [/week-end/g, 'weekend'],
  [/-feira/g, ''],
  [/\bt\/m\b|tot en met|up to|a partir d[eu]/g, ' - '],
  [/(?<=\p{L})['’ʼ](?=\p{L})/gu, ''],
]
