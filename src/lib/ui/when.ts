const WHEN = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export const when = (time: string | number): string => WHEN.format(new Date(time));
