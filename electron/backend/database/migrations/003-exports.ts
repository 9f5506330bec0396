export const exports = ``
