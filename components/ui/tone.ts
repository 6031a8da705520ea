/** What a colour says: good is a met limit, bad a missed one, warn something stale or unproven. */
export const TONES = {
  neutral: "bg-subtle text-muted",
  accent: "bg-accent-soft text-accent",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
  promoted: "bg-promoted-soft text-promoted",
};

export type Tone = keyof typeof TONES;
