import fs from 'node:fs'
import { build, type BuildEnvironmentOptions, type InlineConfig } from 'vite'
import manifest from '../package.json' with { type: 'json' }

/** Everything but the native modules is bundled, so an install needs only those and starts quickly. */
const EXTERNAL = ['electron', ...Object.keys(manifest.dependencies)]

function forNode(outDir: string, rolldownOptions: BuildEnvironmentOptions['rolldownOptions']): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: EXTERNAL },
    build: { ssr: true, outDir, target: 'node20', rolldownOptions },
  }
}

await build(
  forNode('dist/node', {
    input: {
      packwright: 'electron/cli/packwright.ts',
      worker: 'electron/backend/jobs/worker.ts',
      main: 'electron/main.ts',
    },
    // CommonJS, because Node starts it sooner: importing a built-in module also loads all that it has put off loading.
    output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
  }),
)
fs.writeFileSync('dist/node/package.json', '{ "type": "commonjs" }\n')
fs.chmodSync(manifest.bin.packwright, 0o755)

// A sandboxed preload must be one CommonJS file.
await build(
  forNode('dist/preload', {
    input: 'electron/preload.ts',
    output: { format: 'cjs', entryFileNames: 'preload.cjs' },
  }),
)

await build({ configFile: 'vite.config.ts', logLevel: 'warn' })
