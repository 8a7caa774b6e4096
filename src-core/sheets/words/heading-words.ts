// What people write over a column or a table, by language. Each entry is a pattern for whole words, in lower case,
// without accents, and with a space for punctuation. `nouns` alone is a plain list.

export interface HeadingWords {
  /** What lists are called. English ones are singular. */
  nouns: string
  name: string
  givenName: string
  familyName: string
  code: string
  email: string
  timestamp: string
  /** Other columns that a form adds. */
  formExtra: string
  note: string
  /** A column in which whoever keeps a poll ticks off its rows. */
  tickedOff: string
  /** Numbers about a row's member. */
  attribute: string
  /** What a register of people says of each, before the columns that matter. */
  personal: string
  choice: string
  /** A choice only beside an ordinal: "2nd preferred topic", but not "Preferred hours (max 20)". */
  liked: string
  /** First, second and so on, with a comma between. */
  ordinals: string
  rank: string
  /** A form's question that asks for an order. */
  ranking: string
  /** Over the two ends of a day's hours. */
  startOrEnd: string
  score: string
  /** Always a capacity. */
  capacity: string
  /** A capacity when the heading otherwise speaks only of lists. */
  limit: string
  /** Over or under a grid, how many each column takes. */
  needed: string
  total: string
  /** The table marks who is free. */
  available: string
  /** The table marks who is not. */
  unavailable: string
  /** A row that heads a group of members. */
  group: string
  /** With a number, one of several sheets of the same kind. */
  period: string
  /** A part of a day that need not be a time. */
  session: string
  notesSheet: string
  /** The heading over a legend, or over the comments that follow a poll. */
  legend: string
  /** In "1 = best". */
  best: string
  /** What people choose, so that "Project 1" and "Project 2" are a ranking, as "Examiner 1" and "Examiner 2" are not. */
  chosen: string
  /** It may only say more about another column. */
  describing: string
}

export const HEADING_WORDS: Record<string, Partial<HeadingWords>> = {
  en: {
    nouns: `tutor exam slot room student project supervisor teacher course class lecturer invigilator proctor
      examiner marker assessor reviewer paper mentor mentee volunteer shift task job role site venue location day date time
      timeslot session period week team group boy girl pet candidate applicant interviewer employee worker nurse doctor patient
      driver vehicle route judge referee match game player coach module subject topic workshop speaker company placement
      school pupil client machine advisor adviser instructor lab hall duty activity participant member event thesis
      reader entry submission juror round helper panellist panelist assistant weekday club`,
    name: 'names?\\d?|title|who',
    givenName: '^first$|(?:name|information) first$|first ?name|given names?|forenames?',
    familyName: '^last$|(?:name|information) last$|last ?name|family name|surname',
    code: 'id|no|nr|num|number|code|ref|#|login',
    email: 'e ?mail\\w*|username',
    timestamp: 'time ?stamp|completion time|submitted|submission (?:date|time)|responded on|recorded date',
    formExtra:
      '^(?:start time|last modified time|total points|quiz feedback|language|score)$|^(?:points|feedback)',
    note: 'comments?|notes|^note$|remarks?|anything else|reason|why|description|phone|telephone|mobile|department|dept|faculty',
    tickedOff: 'checked|verified|confirmed|approved|done|seen|signed|replied|responded|entered|paid|status',
    attribute: 'year|age|grade|level|phone|telephone|extension|floor|office|fte|hours',
    personal: 'id|id number|username|user full name|department|institution|groups?',
    choice: 'choices?|prefs?|preferences?|options?|picks?|wish|priority|prio|rank|bid',
    liked:
      'prefer+ed|favou?rite|fav|desired|wanted|interest|interested|selection|selected|chosen|request|requested|ranked|ranking|vote',
    ordinals: 'first|top,second,third,fourth,fifth,sixth,seventh,eighth,ninth,tenth',
    ranking: 'rank\\w*|order of|in order(?! to)',
    startOrEnd: 'start|end|from|to|until|in|out|begin|finish',
    rank: 'ranks?|ranked|ranking|order|choice|position',
    score:
      'scores?|points?|weight|rating|value|preference|pref|priority|rank|ranking|choice|suitability|fit|allowed|available|^(?:bid|wish|vote|free|availability|status)$',
    capacity: 'capacity|capacities|maximum|maximal\\w*|^max|how many|up to|at most',
    limit: 'cap|max|limit|quota|places|seats|spaces|load|workload|number of|no of|^duties$',
    needed: 'needed|required|needs?|demand',
    total: 'totals?|sum|count|average|mean|σ',
    available: 'availab\\w+|free|can|able|allowed|possible',
    unavailable:
      '(?:un|non ?)availab\\w+|(?:not|n t) (?:be )?(?:available|free|able|allowed|possible)|cannot|can t|can not|can you not|unable|conflicts?|clash\\w*|busy|forbidden|avoid|(?:days?|time|dates?) off|off days?|absent|absences?|(?:on|annual|sick) leave|^(?:leave|holidays?|vacations?|away|off|blocked)(?: dates?| days?)?$|(?:days|dates|you|when) (?:are |be )?away|black ?out|do(?:es)? not work|(?:not|n t) (?:like|want|wish)|rather not|(?:non ?|un)prefer\\w+|already (?:met|seen)|dislikes?|veto\\w*|exclud\\w+|least (?:preferred|favou?rite)',
    group:
      'department|dept|faculty|division|section|team|group|staff|school|year \\d+|^(?:class|form|house|seniors|juniors|(?:full|part) time\\w*)$',
    period: 'week|wk|day|term|semester|round',
    session: 'session|period|slot|shift|time|block|hour',
    notesSheet: 'notes?|comments|instructions?|read ?me|help|about|legend|key|info|cover|summary',
    legend: 'key|legend|comments?',
    best: 'best|first|1st|top|most|highest|favou?rite',
    chosen: 'project|topic|course|workshop|activity|club|subject|module|placement',
    describing: 'topic|subject|title|description',
  },
  enPlurals: { nouns: 'person people staff child children theses ta tas' },
  de: {
    nouns:
      'lehrer prufer prufung prufungen klausur raum raume termin termine schuler projekt projekte betreuer aufsicht kurs fach teilnehmer',
    givenName: 'vorname',
    familyName: 'nachname',
    code: 'matrikelnummer',
    timestamp: 'zeitstempel|fertigstellungszeit|geantwortet am|abgegeben',
    formExtra: '^startzeit$',
    tickedOff: 'gepruft|bestatigt|erledigt',
    note: 'bemerkung\\w*|kommentar\\w*',
    personal: 'id nummer|anmeldename|abteilung|gruppen?',
    choice: '\\w*wahl|\\w*wunsch|wunsch\\w+|prioritat|praferenz',
    ordinals: 'erst\\w*,zweit\\w*,dritt\\w*,viert\\w*,funft\\w*',
    ranking: 'rangfolge|reihenfolge',
    startOrEnd: 'von|bis|beginn|ende',
    notesSheet: 'kommentare|hinweise',
    rank: 'rang|rangfolge',
    score: 'punkte|bewertung|gewicht|wert|rang|note',
    capacity: 'kapazitat',
    limit: 'platze|anzahl',
    needed: 'bedarf|benotigt',
    total: 'summe|gesamt\\w*|insgesamt',
    available: 'verfugbar\\w*',
    unavailable:
      'nicht (?:verfugbar|moglich|konnen)|keine zeit|abwesen\\w+|verhinder\\w+|urlaub|sperrzeit\\w*',
    group: '\\w*abteilung|fachbereich|fachschaft|gruppe|^klasse$',
    legend: 'legende|kommentare',
    best: 'am liebsten|beste\\w*|erstwunsch',
    describing: 'fach|thema|titel',
    period: 'woche|kw|tag',
    session: 'stunde|schicht|zeit|uhrzeit',
  },
  fr: {
    nouns:
      'etudiant etudiants eleve enseignant surveillant tuteur examen examens salle salles creneau creneaux projet',
    name: 'nom',
    givenName: 'prenom',
    familyName: 'nom de famille',
    email: 'courriel',
    timestamp: 'horodateur|repondu le',
    tickedOff: 'verifiee?|confirmee?',
    note: 'commentaires?|remarques?',
    personal: 'numero d identification|groupes?',
    choice: 'choix|voeux?|vœux?|souhait|priorite',
    ordinals: 'premiere?,deuxieme,troisieme,quatrieme,cinquieme',
    ranking: 'classez|par ordre',
    startOrEnd: 'debut|fin',
    notesSheet: 'commentaires',
    rank: 'classement|ordre',
    capacity: 'capacite',
    needed: 'besoins?',
    total: 'totaux|somme',
    available: 'disponib\\w+',
    unavailable: 'indisponib\\w+|(?:pas|non) disponibles?|conges?|empechements?',
    group: 'departement|equipe|groupe|^classe$',
    legend: 'commentaires',
    best: 'meilleure?|premier|prefere',
    period: 'semaine|jour',
    session: 'creneau|heure|horaire|seance',
  },
  es: {
    nouns: 'profesor alumno estudiante aula sala proyecto horario turno',
    name: 'nombre',
    familyName: 'apellidos?',
    email: 'correo',
    timestamp: 'marca temporal',
    note: 'comentarios?|observac\\w+',
    choice: 'opcion|preferencia|eleccion|prioridad',
    ordinals: 'primer[ao]?,segund[ao],tercer[ao]?,cuart[ao],quint[ao]',
    ranking: 'orden de|ordena',
    notesSheet: 'comentarios',
    rank: 'orden',
    score: 'nota|puntos|puntuacion',
    capacity: 'capacidad',
    limit: 'plazas',
    total: 'suma',
    unavailable: 'no (?:esta[sn]? )?disponibles?|no pued\\w+|ausencias?|vacaciones',
    group: 'departamento|equipo|grupo',
    legend: 'leyenda|comentarios',
    period: 'semana|dia',
    session: 'hora|turno|sesion',
  },
  pt: {
    nouns: 'professor aluno projeto exame',
    name: 'nome',
    familyName: 'apelido',
    timestamp: 'carimbo de data',
    choice: 'opcao|escolha|prioridade',
    ordinals: 'primeir[ao],segund[ao],terceir[ao],quart[ao],quint[ao]',
    score: 'pontos|pontuacao',
    capacity: 'capacidade',
    limit: 'vagas',
    total: 'soma',
    available: 'disponive\\w+',
    unavailable: 'indisponive\\w+|nao (?:esta )?disponivel|nao pode|folgas?',
  },
  it: {
    nouns: 'docente studente esame progetto',
    familyName: 'cognome',
    timestamp: 'informazioni cronologiche',
    choice: 'scelta|preferenza|opzione',
    ordinals: 'prim[ao],second[ao],terz[ao]',
    score: 'punteggio',
    capacity: 'capacita',
    limit: 'posti',
    total: 'totale',
    unavailable: 'non (?:e |sei )?disponibil[ei]|assenz[ae]',
    group: 'dipartimento|gruppo',
    legend: 'legenda|commenti',
    period: 'settimana|giorno',
  },
  nl: {
    nouns: 'docent lokaal',
    name: 'naam',
    givenName: 'voornaam',
    familyName: 'achternaam',
    timestamp: 'tijdstempel',
    note: 'opmerking\\w*',
    choice: '\\w*keuze|keus|voorkeur',
    ordinals: 'eerste,tweede,derde,vierde,vijfde',
    capacity: 'capaciteit',
    total: 'totaal',
    available: 'beschikbaar\\w*',
    unavailable: 'niet beschikbaar|afwezig\\w*|verhinderd',
    group: 'afdeling|sectie|groep',
  },
  nordic: {
    name: 'navn|namn|nimi',
    givenName: 'fornavn|fornamn|etunimi',
    familyName: 'efternavn|etternavn|efternamn|sukunimi',
    email: 'e ?post\\w*|sahkoposti\\w*',
    timestamp: 'tidsstempel',
    choice: '\\S*valg|\\S*handsval|val|prioritet|[øo]nske\\w*|valinta|toive',
    ordinals: 'f[øo]rst\\w*,andr[ae]\\w*|andet\\w*,tredje\\w*',
    total: 'totalt|summa',
    period: 'uge|uke|vecka',
  },
  pl: {
    nouns: 'nauczyciel opiekun egzamin promotor temat',
    name: 'nazwa|imie i nazwisko',
    givenName: '^imie$',
    familyName: '^nazwisko$',
    code: 'lp',
    timestamp: 'sygnatura czasowa',
    note: 'uwagi',
    choice: 'wybor|preferencja|priorytet',
    ordinals: 'pierwsz[ya],drug[ia],trzecia?',
    rank: 'ranga',
    score: 'punkty|ocena|waga',
    capacity: 'pojemnosc',
    limit: 'miejsca?',
    total: 'razem',
    unavailable: 'niedostepn\\w+|nieobecn\\w+',
    period: 'tydzien',
  },
  cs: { name: 'jmeno', timestamp: 'casova znacka', choice: 'volba', capacity: 'kapacita', total: 'celkem' },
  hu: { name: 'nev', total: 'osszesen' },
  tr: { total: 'toplam', choice: 'tercih\\w*' },
  id: {
    total: 'jumlah(?: kecil| besar| keseluruhan)?',
    name: 'nama',
    choice: 'pilihan',
    ordinals: 'pertama,kedua,ketiga',
  },
  he: { name: 'שם', choice: 'עדיפות|בחירה|העדפה' },
  ru: {
    choice: 'выбор|приоритет',
    name: 'имя|фио',
    email: 'почт[аы]',
    timestamp: 'отметка времени',
    total: 'итого|всего',
  },
  zh: {
    choice: '\\S*志[愿願]\\S*',
    ordinals: '第一\\S*,第二\\S*,第三\\S*,第四\\S*,第五\\S*',
    name: '姓名|名字',
    timestamp: '时间戳记|時間戳記|提交时间|提交答卷时间',
    email: '电子邮件|電子郵件',
    total: '合计|合計|总计',
  },
  ja: {
    choice: '第\\S{1,2}[希志]望\\S*',
    name: '名前|氏名',
    timestamp: 'タイムスタンプ|受験完了',
    needed: '必要\\S*',
    note: 'コメント',
    legend: 'コメント',
  },
  ko: { choice: '\\S*지망|\\d순위', name: '이름|성명', timestamp: '타임스탬프', total: '합계' },
}
