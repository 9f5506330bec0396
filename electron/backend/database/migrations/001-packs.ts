export const packs = ``
