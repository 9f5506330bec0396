import type { ReactNode } from 'react'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { splitId } from '#shared/game/ids.ts'
import { asObject, asString } from '#shared/json/value.ts'
import { tintedTexture, type TemplateName } from '#shared/workshop/helpers/templates.ts'
import { isTag, nameFromId } from '#shared/workshop/ids.ts'
import { blockLayout } from '#shared/workshop/model-layouts.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import { useProject } from '../session/open-project.ts'
import { textureUrl } from '../session/upload.ts'
import { dataUrl } from './generated.ts'
import classes from './pictures.module.css'

export const itemName = ({ id, name }: Item): string => name.text.trim() || nameFromId(id)

export function refName({ items, externalItems }: Project, ref: string): string {
  const own = items.find(({ id }) => id === ref)
  if (own) return itemName(own)
  if (isTag(ref)) return `Any ${nameFromId(ref.slice(1))}`
  return externalItems.find(({ id }) => id === ref)?.name || nameFromId(ref)
}

function Cube({
  top,
  left,
  right,
  size,
}: Record<'top' | 'left' | 'right', string> & { size: number }): ReactNode {
  return (
    <span aria-hidden className={classes.cube} style={{ width: size, height: size }}>
      {Object.entries({ top, left, right }).map(([face, url]) => (
        <span key={face} className={classes[face]} style={{ backgroundImage: `url("${url}")` }} />
      ))}
    </span>
  )
}

/** An item as an inventory shows it, as far as its textures tell. */
export function OwnItemIcon({ item, size = 32 }: { item: Item; size?: number }): ReactNode {
  const { assets } = useProject()
  const urlOf = (texture: string): string | undefined => textureUrl(assets, texture)
  const name = itemName(item)
  if (item.model !== '') return <ItemIcon name={name} vanillaId={item.model} size={size} />
  const overridden = Object.values(asObject(item.modelOverride?.textures) ?? {}).map((id) =>
    urlOf(splitId(asString(id) ?? '').name.replace(/^.*\//, '')),
  )
  const plain = urlOf(item.texture) ?? overridden.find(Boolean)
  const { textures } = blockLayout(item.texture, (texture) => urlOf(texture) !== undefined)
  const face = (...keys: string[]): string | undefined =>
    keys.map((key) => urlOf(textures[key] ?? '')).find(Boolean) ?? plain
  const [top, left, right] = [face('top', 'up', 'end'), face('front', 'north', 'side'), face('side', 'west')]
  if (item.block && top && left && right) return <Cube {...{ top, left, right, size }} />
  return <ItemIcon name={name} iconUrl={plain} size={size} />
}

/** Whatever a recipe or a drop names. */
export function RefIcon({ itemRef, size }: { itemRef: string; size?: number }): ReactNode {
  const { project } = useProject()
  const own = project.items.find(({ id }) => id === itemRef)
  if (own) return <OwnItemIcon item={own} size={size} />
  const name = refName(project, itemRef)
  if (project.externalItems.some(({ id }) => id === itemRef))
    return (
      <ItemIcon
        name={name}
        iconUrl={`/files/workshop/library-icons/${encodeURIComponent(itemRef)}`}
        size={size}
      />
    )
  return (
    <ItemIcon name={name} vanillaId={itemRef.startsWith('minecraft:') ? itemRef : undefined} size={size} />
  )
}

export const isBlockTemplate = (template: TemplateName): boolean => /(block|ore)$/.test(template)

export function TemplateIcon({
  template,
  color,
  size = 48,
}: {
  template: TemplateName
  color: string
  size?: number
}): ReactNode {
  const url = dataUrl(tintedTexture(template, color))
  if (isBlockTemplate(template)) return <Cube top={url} left={url} right={url} size={size} />
  return <ItemIcon name={template} iconUrl={url} size={size} />
}
