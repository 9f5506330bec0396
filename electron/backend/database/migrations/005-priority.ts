export const priority = ``
