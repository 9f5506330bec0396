import { execFile } from 'node:child_process'
import path from 'node:path'
import { sharedPath, vanillaJarPath } from './shared-data.ts'

/** Checks a data pack (a zip or a folder) with Spyglass. A run takes about 25 s of one core. */
export function spyglass(version: string, pack: string): Promise<{ errors: string[]; warnings: string[] }> {
  const args = [sharedPath('tools/spyglass-check.mjs'), path.basename(vanillaJarPath(version), '.jar'), pack]
  const options = { cwd: path.resolve(import.meta.dirname, '../..'), maxBuffer: 2 ** 28 }
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const lines = stdout.split('\n')
      const ranOnFiles = /: [1-9]\d* files, \d+ errors/.test(stdout)
      if (!ranOnFiles || (error && error.code !== 1))
        return reject(new Error(`Spyglass failed: ${stderr}${stdout}`))
      const at = (level: string) => lines.filter((line) => line.startsWith(`${level} `))
      resolve({ errors: at('error'), warnings: at('warning') })
    })
  })
}
