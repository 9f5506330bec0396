export const catalogues = ``
