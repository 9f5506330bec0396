export const workshop = ``
