export const titleOf = ({ title }: { readonly title: string }): string => title || 'Untitled score';
