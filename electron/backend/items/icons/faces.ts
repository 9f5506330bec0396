import { asArray, asNumber, asString, dig, type Json } from '#shared/json/value.ts'
import type { Model } from '#shared/pack/items/models.ts'

export type Point = readonly [x: number, y: number, z: number]

/** A textured parallelogram as the viewer sees it: x runs right, y up and z towards them. */
export interface Face {
  /** Where the texture's top left, top right and bottom left corners lie. */
  readonly corners: readonly Point[]
  /** Left, top, right and bottom, in sixteenths. */
  readonly uv: readonly number[]
  readonly quarterTurns: number
  readonly texture: string
  readonly tint?: number
  readonly light: number
}

interface Side {
  /** Three corners, each as a 0 or 1 for the low or high end of x, y and z. */
  readonly corners: readonly string[]
  readonly light: number
  /** The variables that the game's cube models use for this side, the most specific first. */
  readonly variables: readonly string[]
}

const SIDES: Readonly<Record<string, Side>> = {
  up: { corners: ['010', '110', '011'], light: 1, variables: ['up', 'top', 'end'] },
  down: { corners: ['001', '101', '000'], light: 0.5, variables: ['down', 'bottom', 'end'] },
  north: { corners: ['110', '010', '100'], light: 0.65, variables: ['north', 'front', 'side'] },
  south: { corners: ['011', '111', '001'], light: 0.65, variables: ['south', 'side'] },
  west: { corners: ['010', '011', '000'], light: 0.85, variables: ['west', 'side'] },
  east: { corners: ['111', '110', '101'], light: 0.85, variables: ['east', 'side'] },
}
const BLOCK_VIEW = [30, 225, 0]
const MOST_ELEMENTS = 200

const numbers = (list: readonly Json[] | undefined): number[] | undefined =>
  list?.map((each) => asNumber(each) ?? 0)

/** A model whose shape is in a parent that cannot be found is drawn as a cube. */
export function facesOf(model: Model): Face[] {
  const [aroundX = 0, aroundY = 0, aroundZ = 0] = numbers(model.rotation) ?? BLOCK_VIEW
  const view = (point: Point): Point => turn(turn(turn(point, 'z', aroundZ), 'y', aroundY), 'x', aroundX)
  return (model.elements ?? [cubeOf(model)]).slice(0, MOST_ELEMENTS).flatMap((element) => {
    const ends = ['from', 'to'].map((end) => numbers(asArray(dig(element, end))))
    return Object.entries(SIDES).flatMap(([name, side]): Face[] => {
      const face = dig(element, 'faces', name)
      const texture = model.textures.get(asString(dig(face, 'texture'))?.replace(/^#/, '') ?? '')
      if (!texture) return []
      const corners = side.corners.map((corner) =>
        pointOf([...corner].map((end, axis) => ends[Number(end)]?.[axis] ?? 0)),
      )
      return [
        {
          corners: corners.map((corner) => view(placed(corner, dig(element, 'rotation')))),
          uv: numbers(asArray(dig(face, 'uv'))) ?? defaultUv(side, corners),
          quarterTurns: (asNumber(dig(face, 'rotation')) ?? 0) / 90,
          texture,
          tint: model.tints[asNumber(dig(face, 'tintindex')) ?? -1],
          light: side.light,
        },
      ]
    })
  })
}

function cubeOf({ textures }: Model): Json {
  const faces = Object.entries(SIDES).map(([name, { variables }]): [string, Json] => [
    name,
    { texture: [...variables, 'all', ...textures.keys()].find((variable) => textures.has(variable)) ?? null },
  ])
  return { from: [0, 0, 0], to: [16, 16, 16], faces: Object.fromEntries(faces) }
}

/** A face shows the part of its texture that it would cover on a whole block. */
function defaultUv({ corners: [origin = '', ...others] }: Side, points: readonly Point[]): number[] {
  const offsets = (along: number): number[] => {
    const axis = [...origin].findIndex((end, index) => end !== others[along]?.[index])
    return [points[0], points[along + 1]].map((point) =>
      Math.abs((point?.[axis] ?? 0) - Number(origin[axis]) * 16),
    )
  }
  const [[left = 0, right = 16], [top = 0, bottom = 16]] = [offsets(0), offsets(1)]
  return [left, top, right, bottom]
}

function pointOf([x = 0, y = 0, z = 0]: readonly number[]): Point {
  return [x, y, z]
}

function placed(point: Point, rotation: Json | undefined): Point {
  if (rotation === undefined) return point
  const origin = pointOf(numbers(asArray(dig(rotation, 'origin'))) ?? [8, 8, 8])
  const shift = (from: Point, sign: number): Point =>
    pointOf(from.map((value, axis) => value + sign * (origin[axis] ?? 0)))
  const turned = (['x', 'y', 'z'] as const).reduce(
    (result, axis) =>
      turn(result, axis, asNumber(dig(rotation, dig(rotation, 'axis') === axis ? 'angle' : axis)) ?? 0),
    shift(point, -1),
  )
  return shift(turned, 1)
}

function turn([x, y, z]: Point, axis: 'x' | 'y' | 'z', degrees: number): Point {
  const sin = Math.sin((degrees * Math.PI) / 180)
  const cos = Math.cos((degrees * Math.PI) / 180)
  if (axis === 'x') return [x, y * cos - z * sin, y * sin + z * cos]
  return axis === 'y' ? [x * cos + z * sin, y, z * cos - x * sin] : [x * cos - y * sin, x * sin + y * cos, z]
}
