// The yardstick: load the zips into one JSZip and write it with DEFLATE, merging nothing.
// Plain JavaScript, because stripping types would add to the time that all else is compared with.
import fs from 'node:fs'
import JSZip from 'jszip'

const [out = '', ...inputs] = process.argv.slice(2)
const zip = new JSZip()
for (const input of inputs) await zip.loadAsync(fs.readFileSync(input))
fs.writeFileSync(out, await zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' }))
