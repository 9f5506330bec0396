import { build, type InlineConfig } from 'vite'
import manifest from '../package.json' with { type: 'json' }

/** Everything but the native modules is bundled, so an install needs only those and starts quickly. */
const EXTERNAL = ['electron', ...Object.keys(manifest.dependencies)]

const NODE_BUILD: InlineConfig = {
  configFile: false,
  ssr: { noExternal: true, external: EXTERNAL },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: { packwright: 'electron/cli/packwright.ts', worker: 'electron/backend/jobs/worker.ts' },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
}

await build({ logLevel: 'warn', ...NODE_BUILD })
await build({ logLevel: 'warn', configFile: 'vite.config.ts' })
