export const choices = ``
