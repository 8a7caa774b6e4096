// The words of what stands around a printed table. Each is a pattern for text in lower case, without accents or punctuation.

export const MARGIN_WORDS = {
  /** Each is followed by its value, over a table: "Term, Summer 2027". */
  setting:
    'department|dept|faculty|school|college|term|semester|(?:academic )?year|session|month|version|title|date|(?:prepared|created|updated|printed|exported|generated)(?: by| on)?|fachbereich|schuljahr|stand|annee|semestre|curso|tahun',
  /** They start the lines under a table. */
  closing:
    '(?:prepared|approved|checked|compiled|issued|signed) by|(?:last )?(?:updated|printed|generated|exported)(?: on| at| by)?|signatures?|sd|copy to|cc|notes?|n b|nb|instructions|important|controller of examinations?|unterschrift|hinweise?|stand|remarques?|firma|notas?|assinatura|mengetahui|catatan|keterangan|备注|注|備考',
  /** A row that holds only this is no member, wherever it stands. */
  interruption:
    '(?:page|seite|pagina|strona) \\d+(?: (?:of |von |sur |de |di |van |z )?\\d+)?|end of (?:report|list|table|timetable)|\\d+ (?:rows|records|entries)(?: \\w+)?|(?:lunch|coffee|tea) break|mittagspause|pause dejeuner|continued|(?:faculty|department|school) of .+|.+ (?:faculty|department)',
}
