export const checks = ``
