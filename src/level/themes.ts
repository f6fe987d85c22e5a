export const THEMES = ['pantry', 'drains', 'bakery', 'toffee', 'board', 'fridge'] as const;

export type Theme = (typeof THEMES)[number];
