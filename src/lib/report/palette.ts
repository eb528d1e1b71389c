/** The app's colors, for charts and PDFs, which cannot read its style sheet. */
export const COLORS = {
  brand: '#10332b',
  action: '#0a5843',
  ink: '#131c19',
  inkSoft: '#434f4a',
  edge: '#6c7772',
  rule: '#d6d6cc',
  paper: '#f3f2ec',
  surface: '#ffffff'
} as const;

export const TONES = {
  good: { ink: '#0a5843', tint: '#e4f1ea' },
  caution: { ink: '#6b4300', tint: '#fff4d6' },
  error: { ink: '#961b12', tint: '#fdecea' }
} as const;

export type Tone = keyof typeof TONES;
