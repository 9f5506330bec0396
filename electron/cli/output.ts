import type { Problem } from '#shared/problem.ts'

export interface OutputOptions {
  readonly json?: boolean
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2))
}

/** Prints `result` for a program or `lines` for a person. The shape of `result` is a promise: add to it, never change it. */
export function print(options: OutputOptions, result: object, lines: readonly string[]): void {
  if (options.json) printJson(result)
  else console.log(lines.map(withoutControlCharacters).join('\n'))
}

/** A pack's own text must not be able to steer the terminal. */
function withoutControlCharacters(line: string): string {
  return line.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD')
}

export function problemLines(problems: readonly Problem[]): string[] {
  return problems.flatMap(({ severity, message, remedy, pack, path, line }) => {
    const place = [pack, path && (line ? `${path}:${line}` : path)].filter(Boolean).join(', ')
    return [
      `${severity}: ${message}`,
      ...(place ? [`  in ${place}`] : []),
      ...(remedy ? [`  ${remedy}`] : []),
    ]
  })
}
