// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times

type Test = (value: string) => boolean;

const matching =
  (pattern: RegExp): Test =>
  (value) =>
    pattern.test(value);

/** The calendar repeats every 400 years. */
const dateOf = (year: string, month: number, day: number): Date =>
  new Date(Date.UTC(2000 + (Number(year.slice(-4)) % 400), month - 1, day));

const isYear = matching(/^(?!0+$)\d{4,}$/);
const isMonth = matching(/^(?!0+-)\d{4,}-(0[1-9]|1[0-2])$/);
const isTime = matching(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/);
const isOffset = matching(/^(Z|(?!-00:?00)[+-]([01]\d|2[0-3]):?[0-5]\d)$/);

const isDate: Test = (value) => {
  const [, year = '', month, day] = /^(\d+)-(\d\d)-(\d\d)$/.exec(value) ?? [];
  return isMonth(`${year}-${month}`) && dateOf(year, Number(month), Number(day)).getUTCDate() === Number(day);
};

/** A year has 53 weeks if it starts or ends on a Thursday. */
const isWeek: Test = (value) => {
  const [, year = '', week] = /^(\d+)-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(value) ?? [];
  return (
    isYear(year) &&
    (week !== '53' || [dateOf(year, 1, 1), dateOf(year, 12, 31)].some((day) => day.getUTCDay() === 4))
  );
};

const isLocal: Test = (value) => {
  const [, date = '', time = ''] = /^([\d-]+)[T ](.*)$/.exec(value) ?? [];
  return isDate(date) && isTime(time);
};

const isGlobal: Test = (value) => {
  const [, local = '', offset = ''] = /^([\d-]+[T ][\d:.]+)(.*)$/.exec(value) ?? [];
  return isLocal(local) && isOffset(offset);
};

const isDuration: Test = (value) =>
  /^P(?=.)(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d{1,3})?S)?)?$/.test(value) ||
  /^(\s*\d+(\s*[wdhm]|(\.\d{1,3})?\s*s))+\s*$/i.test(value);

const isYearless: Test = (value) => isDate(`2000-${value.replace(/^--/, '')}`);

export const MOMENTS: Record<string, [example: string, ...tests: Test[]]> = {
  DateString: ['a date, as 2024-12-31', isDate],
  MonthString: ['a month, as 2024-12', isMonth],
  WeekString: ['a week, as 2024-W52', isWeek],
  TimeString: ['a time, as 23:59 or 23:59:30', isTime],
  LocalDateTimeString: ['a date and time, as 2024-12-31T23:59', isLocal],
  DateStringWithOptionalTime: [
    'a date, or a time with its zone, as 2024-12-31 or 2024-12-31T23:59Z',
    isDate,
    isGlobal,
  ],
  DateTime: [
    'a date, time or duration, as 2024-12-31, 23:59 or PT2H',
    isYear,
    isMonth,
    isDate,
    isYearless,
    isWeek,
    isTime,
    isLocal,
    isGlobal,
    isOffset,
    isDuration,
  ],
};

export function problemWithMoment(syntax: string, value: string): string | undefined {
  const [example, ...tests] = MOMENTS[syntax] as (typeof MOMENTS)[string];
  return tests.some((test) => test(syntax === 'DateTime' ? value.trim() : value))
    ? undefined
    : `it takes ${example}`;
}
