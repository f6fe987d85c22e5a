export const THEMES = ['pantry', 'drains', 'bakery', 'toffee', 'board', 'fridge', 'funfair'] as const;

export type Theme = (typeof THEMES)[number];
