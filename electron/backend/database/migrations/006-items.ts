export const items = ``
