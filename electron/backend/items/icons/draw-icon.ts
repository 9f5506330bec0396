import { encode } from 'fast-png'
import { modelsOf, type Assets, type Model } from '#shared/pack/items/models.ts'
import type { ItemStack } from '#shared/pack/items/types.ts'
import { facesOf, type Face, type Point } from './faces.ts'
import { readTexture, type Rgba, type Texture } from './texture.ts'

/** A multiple of the usual texture sizes, 16 and 32, so that flat items stay sharp. */
const SIZE = 96

/** The item as an inventory shows it, as a PNG. Undefined when none of its textures can be found. */
export function drawIcon(stack: ItemStack, assets: Assets): Uint8Array | undefined {
  const textures = new Map<string, Texture | undefined>()
  const textureAt = (path: string): Texture | undefined => {
    if (!textures.has(path)) textures.set(path, readTexture(path, assets))
    return textures.get(path)
  }
  const data = new Uint8ClampedArray(SIZE * SIZE * 4)
  for (const model of modelsOf(stack, assets)) {
    const depths = new Float32Array(SIZE * SIZE).fill(-Infinity)
    for (const face of fitted(flatLayers(model) ?? solidFaces(model))) {
      const texture = textureAt(face.texture)
      if (texture) drawFace(data, depths, face, texture)
    }
  }
  return data.some((value) => value > 0) ? encode({ width: SIZE, height: SIZE, data }) : undefined
}

function flatLayers({ textures, elements, tints }: Model): Face[] | undefined {
  if (elements || !textures.has('layer0')) return undefined
  return [0, 1, 2, 3, 4].flatMap((layer) => {
    const texture = textures.get(`layer${layer}`)
    const corners: Point[] = [
      [0, 1, layer],
      [1, 1, layer],
      [0, 0, layer],
    ]
    return texture
      ? { corners, uv: [0, 0, 16, 16], quarterTurns: 0, texture, tint: tints[layer], light: 1 }
      : []
  })
}

/** The game draws chests, heads and banners in code. Their models name only a particle, which looks nothing like them. */
function solidFaces(model: Model): Face[] {
  return model.elements || model.textures.keys().some((name) => name !== 'particle') ? facesOf(model) : []
}

/** Scales the faces to fill the picture, whose y runs down, and puts the farthest first. */
function fitted(faces: readonly Face[]): Face[] {
  const spanOf = (axis: 0 | 1): { middle: number; length: number } => {
    const values = faces.flatMap(({ corners }) => {
      const [origin = 0, right = 0, down = 0] = corners.map((corner) => corner[axis])
      return [origin, right, down, right + down - origin]
    })
    const [least, most] = [Math.min(...values), Math.max(...values)]
    return { middle: (least + most) / 2, length: most - least }
  }
  const [across, up] = [spanOf(0), spanOf(1)]
  const scale = SIZE / Math.max(across.length, up.length)
  const place = ([x, y, z]: Point): Point => [
    SIZE / 2 + (x - across.middle) * scale,
    SIZE / 2 - (y - up.middle) * scale,
    z,
  ]
  const depthOf = ({ corners }: Face): number => (corners[1]?.[2] ?? 0) + (corners[2]?.[2] ?? 0)
  return faces
    .map((face) => ({ ...face, corners: face.corners.map(place) }))
    .sort((a, b) => depthOf(a) - depthOf(b))
}

function drawFace(data: Uint8ClampedArray, depths: Float32Array, face: Face, texture: Texture): void {
  const [origin, right, down] = face.corners
  if (!origin || !right || !down) return
  const [ax, ay, bx, by] = [
    right[0] - origin[0],
    right[1] - origin[1],
    down[0] - origin[0],
    down[1] - origin[1],
  ]
  const area = ax * by - ay * bx
  if (!(area > 1e-6)) return // It faces away, or is seen edge on.
  const range = (start: number, a: number, b: number): [number, number] => [
    Math.max(0, Math.floor(start + Math.min(a, 0) + Math.min(b, 0))),
    Math.min(SIZE, start + Math.max(a, 0) + Math.max(b, 0)),
  ]
  const [[left, rightmost], [top, bottom]] = [range(origin[0], ax, bx), range(origin[1], ay, by)]
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < rightmost; x++) {
      const dx = x + 0.5 - origin[0]
      const dy = y + 0.5 - origin[1]
      const s = (dx * by - dy * bx) / area
      const t = (dy * ax - dx * ay) / area
      const depth = origin[2] + s * (right[2] - origin[2]) + t * (down[2] - origin[2])
      if (s < 0 || s > 1 || t < 0 || t > 1 || depth < (depths[y * SIZE + x] ?? 0) - 1e-3) continue
      const color = colorAt(face, texture, s, t)
      if (color[3] === 255) depths[y * SIZE + x] = depth
      if (color[3] > 0) blend(data, (y * SIZE + x) * 4, color)
    }
  }
}

function colorAt(
  { uv, quarterTurns, tint = 0xffffff, light }: Face,
  texture: Texture,
  s: number,
  t: number,
): Rgba {
  const [left = 0, top = 0, right = 16, bottom = 16] = uv
  let [u, v] = [s, t]
  for (let turn = 0; turn < quarterTurns % 4; turn++) [u, v] = [v, 1 - u]
  const [red, green, blue, alpha] = texture.at(
    (left + u * (right - left)) / 16,
    (top + v * (bottom - top)) / 16,
  )
  const shade = (shift: number): number => (light * ((tint >> shift) & 0xff)) / 255
  return [red * shade(16), green * shade(8), blue * shade(0), alpha]
}

function blend(data: Uint8ClampedArray, at: number, color: Rgba): void {
  const over = color[3] / 255
  const under = ((data[at + 3] ?? 0) / 255) * (1 - over)
  for (let channel = 0; channel < 3; channel++) {
    data[at + channel] = ((color[channel] ?? 0) * over + (data[at + channel] ?? 0) * under) / (over + under)
  }
  data[at + 3] = (over + under) * 255
}
