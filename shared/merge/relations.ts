import { remembered } from '#shared/caching.ts'
import { plainText } from '#shared/game/text.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Layer } from './layers.ts'
import type { Relations } from './plan-types.ts'
import { sameContent } from './same-content.ts'
import { stackerOf } from './stacking/kinds.ts'

/** Works out from their files how packs belong together. `stacks` holds the data layers and the resource layers. */
export function relationsOf(stacks: readonly (readonly Layer[])[]): Relations {
  const versions = new Map<string, string[]>()
  const addOns = new Map<string, { addOn: string; parent: string }>()
  const libraries = new Set<string>()
  for (const layers of stacks) {
    for (const layer of layers) {
      const twins = layers.filter((other) => other === layer || areVersionsInList(layer, other))
      const keys = twins.map(({ pack }) => pack.key)
      if (twins.length > 1) versions.set(JSON.stringify(keys), keys)
      const others = layers.filter((other) => !twins.includes(other))
      const homes = homeNamespaces(layer)
      for (const other of others.filter((other) => patches(other, layer, homes))) {
        const pair = { addOn: other.pack.key, parent: layer.pack.key }
        addOns.set(JSON.stringify(pair), pair)
      }
      if (callsItselfLibrary(layer) || others.some((other) => bundles(other, layer, homes))) {
        libraries.add(layer.pack.key)
      }
    }
  }
  return { addOns: [...addOns.values()], libraries: [...libraries], versions: [...versions.values()] }
}

function areVersionsInList(one: Layer, other: Layer): boolean {
  const [a, b] = [one.pack, other.pack]
  if (a.family !== undefined && a.family === b.family) return true
  // A name alone says little: many folders are called "datapack".
  if (a.name === b.name && homeNamespaces(one).some((home) => homeNamespaces(other).includes(home)))
    return true
  // Weld leaves ids such as `missing_0` in the packs that it writes.
  return a.weldId !== undefined && a.weldId === b.weldId && !/^missing_\d+$/.test(a.weldId)
}

const pathsByNamespace = remembered((files: PackFiles) => {
  const paths = new Map<string, string[]>()
  for (const path of files.keys()) {
    const start = path.indexOf('/') + 1
    const namespace = path.slice(start, path.indexOf('/', start))
    const others = paths.get(namespace)
    if (others) others.push(path)
    else paths.set(namespace, [path])
  }
  paths.delete('minecraft')
  return paths
})

function pathsIn({ files }: Layer, namespace: string): readonly string[] {
  return pathsByNamespace(files).get(namespace) ?? []
}

/** The namespaces that a pack's author made, as opposed to those of the libraries it carries. */
function homeNamespaces(layer: Layer): string[] {
  const namespaces = [...pathsByNamespace(layer.files).keys()]
  const main =
    namespaces.find((namespace) => isNamedAfter(layer, namespace)) ??
    namespaces.toSorted((a, b) => pathsIn(layer, b).length - pathsIn(layer, a).length)[0]
  const stemOf = (namespace = ''): string => namespace.split('_')[0] || namespace
  return namespaces.filter((namespace) => stemOf(namespace) === stemOf(main))
}

function isNamedAfter({ pack }: Layer, namespace: string): boolean {
  const letters = (text = ''): string => text.toLowerCase().replace(/[^a-z0-9]/g, '')
  return [pack.weldId, pack.name].some((name) => letters(name) === letters(namespace))
}

/** An add-on replaces or hides a small part of what its parent made. Two packs that carry one library do not. */
function patches(addOn: Layer, parent: Layer, homes: readonly string[]): boolean {
  return homes.some((namespace) => {
    const own = pathsIn(addOn, namespace)
    const parents = pathsIn(parent, namespace)
    const isSmallPart =
      own.length <= parents.length / 2 || (own.length <= 3 && isNamedAfter(parent, namespace))
    if (!isSmallPart || isNamedAfter(addOn, namespace)) return false
    return own.some((path) => replaces(addOn, parent, path)) || aimsFilterAt(addOn, parent, namespace)
  })
}

function replaces(addOn: Layer, parent: Layer, path: string): boolean {
  const [file, original] = [addOn.files.get(path), parent.files.get(path)]
  return !!file && !!original && !stackerOf(path) && !sameContent(path, file, original)
}

/** A filter that also takes in the game's namespace is a broad one, and hits other packs by accident. */
function aimsFilterAt({ filter }: Layer, parent: Layer, namespace: string): boolean {
  if (!filter?.matchesNamespace(namespace) || filter.matchesNamespace('minecraft')) return false
  const hidden = filter.hiddenAmong(parent.files).size
  return hidden > 0 && hidden <= parent.files.size / 2
}

function bundles(carrier: Layer, library: Layer, homes: readonly string[]): boolean {
  if (carrier.files.size <= library.files.size) return false
  const paths = homes.flatMap((namespace) =>
    pathsIn(carrier, namespace).length > 0 ? pathsIn(library, namespace) : [],
  )
  const carried = paths.filter((path) => carrier.files.has(path) && !stackerOf(path))
  return carried.length > 3 && carried.length > library.files.size / 2
}

function callsItselfLibrary({ pack, meta }: Layer): boolean {
  const name = pack.name.replace(/[_-]/g, ' ')
  return (
    /\b(lib|library|api|core|utils|utilities)\b/i.test(name) ||
    /\blibrary\b/i.test(plainText(meta.description))
  )
}
