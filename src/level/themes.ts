export const THEMES = ['pantry', 'drains', 'bakery', 'toffee', 'board'] as const;

export type Theme = (typeof THEMES)[number];
