const W3C_DATE =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)?)?)?)?$/;
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d?:\d\d.*)?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?:,? \d\d?:\d\d.*)?$/;
const DAY_AND_NAME =
  /^(?:\w+, )?(?<day>\d\d?)\.?[- ](?<name>[a-z]{3})[a-z]*\.?,?[- ](?<year>\d{4}|\d\d)\b/i;
const NAME_AND_DAY = /^(?:\w+, )?(?<name>[a-z]{3})[a-z]*\.? (?<day>\d\d?),? (?<year>\d{4})\b/i;
/** A date whose cell lost its format shows as days since 1899: these are the years 1982 to 2064. */
const DAY_NUMBER = /^[3-5]\d{4}(?:[.,]\d+)?$/;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

type DateOrder = "day-first" | "month-first";

/** A date in the form that sitemaps use. None if it is no date, or if 01/02 could be either. */
export function parseDate(text: string, order?: DateOrder): string | undefined {
  const w3c = W3C_DATE.exec(text);
  if (w3c) return calendarDate(w3c[1], w3c[2] ?? 1, w3c[3] ?? 1) && text;
  if (HTTP_DATE.test(text) && !Number.isNaN(Date.parse(text))) {
    return new Date(text).toISOString().replace(".000", "");
  }
  if (DAY_NUMBER.test(text))
    return new Date(Date.UTC(1899, 11, 30 + parseInt(text))).toISOString().slice(0, 10);
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return calendarDate(yearFirst[1], yearFirst[2], yearFirst[3]);

  const named = (DAY_AND_NAME.exec(text) ?? NAME_AND_DAY.exec(text))?.groups;
  if (named)
    return calendarDate(named.year, MONTHS.indexOf(named.name.toLowerCase()) + 1, named.day);

  const yearLast = YEAR_LAST.exec(text);
  if (!yearLast) return undefined;
  const [, first, , second, year] = yearLast;
  const known = dateOrderOf(text) ?? order;
  if (!known && Number(first) !== Number(second)) return undefined;
  return known === "day-first"
    ? calendarDate(year, second, first)
    : calendarDate(year, first, second);
}

/** The order that a date gives away, as 25/12/2024 does. Dates with points put the day first. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text) ?? [];
  if (Number(second) > 12) return "month-first";
  return Number(first) > 12 || mark === "." ? "day-first" : undefined;
}

/** Why `parseDate` gave nothing. */
export function dateProblem(text: string): string {
  return YEAR_LAST.test(text) && !dateOrderOf(text)
    ? "The day or the month could come first. Write dates as 2024-12-31."
    : "Not a date.";
}

function calendarDate(
  year: string,
  month: string | number,
  day: string | number,
): string | undefined {
  const fullYear = Number(year.length === 2 ? `20${year}` : year);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  const isReal = date.getUTCFullYear() === fullYear && date.getUTCMonth() === Number(month) - 1;
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}
