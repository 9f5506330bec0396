import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  root: 'renderer',
  plugins: [react()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2024',
    cssTarget: 'chrome123',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
  },
})
