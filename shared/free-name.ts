/** `wanted`, or else the first that is free of `wanted` with the separator and 2, 3 and so on. */
export function freeName(wanted: string, separator: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++) name = `${wanted}${separator}${number}`
  return name
}
