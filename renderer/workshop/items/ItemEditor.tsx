import { Center, Group, Paper } from '@mantine/core'
import type { ReactNode } from 'react'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { ItemTooltip } from '#renderer/items/ItemTooltip.tsx'
import { tooltipOf } from '#shared/pack/items/tooltip.ts'
import { assetPathFor, soundPath, texturePath } from '#shared/workshop/assets.ts'
import { itemCommands } from '#shared/workshop/commands.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { previewStack } from '#shared/workshop/preview.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { present, type Field } from '../fields/field.ts'
import { itemName, OwnItemIcon } from '../pictures/icons.tsx'
import classes from '../pictures/pictures.module.css'
import { useAddFiles } from '../pictures/upload-assets.ts'
import { useFileDrop } from '../pictures/use-file-drop.ts'
import { ItemRecipes } from '../recipes/ItemRecipes.tsx'
import { useProject } from '../session/open-project.ts'
import { textureUrl } from '../session/upload.ts'
import { WeaponForm } from '../weapons/WeaponForm.tsx'
import { BlockForm } from './BlockForm.tsx'
import { CropForm } from './CropForm.tsx'
import { ItemDetails } from './ItemDetails.tsx'
import { LookForm, variantsOf } from './LookForm.tsx'
import { PowersForm } from './PowersForm.tsx'
import { SongForm } from './SongForm.tsx'

/** A file dropped anywhere on the form is the item's own. Its ending says which side it is: `anything_top.png`. */
function pathFor(item: Item, { name }: File): string | undefined {
  const [, stem, extension] = /^\w+\/(\w+)\.(.+)$/.exec(assetPathFor(name) ?? '') ?? []
  if (stem === undefined) return undefined
  if (extension === 'ogg') return soundPath(item.song?.sound ?? stem)
  const variant = variantsOf(item)
    .sort((a, b) => b.length - a.length)
    .find((ending) => `_${stem}`.endsWith(`_${ending}`))
  return (
    texturePath(variant ? `${item.texture}_${variant}` : item.texture) +
    (extension === 'png' ? '' : '.mcmeta')
  )
}

export function ItemEditor({ field: item }: { field: Field<Item> }): ReactNode {
  const { project } = useProject()
  const addFiles = useAddFiles()
  const drop = useFileDrop((files) => void addFiles(files, (file) => pathFor(item.value, file)))
  const [block, crop, song] = [present(item.at('block')), present(item.at('crop')), present(item.at('song'))]
  const weapon = present(item.at('weapon'))
  const tabs = [
    {
      label: 'Look',
      owns: ['name', 'lore', 'category', 'texture', 'model', 'modelOverride'],
      form: <LookForm item={item} />,
    },
    block && { label: 'Block', owns: ['block'], form: <BlockForm block={block} /> },
    crop && { label: 'Crop', owns: ['crop'], form: <CropForm crop={crop} seed={item.value} /> },
    weapon && { label: 'Weapon', owns: ['weapon'], form: <WeaponForm item={item} weapon={weapon} /> },
    song && { label: 'Music', owns: ['song'], form: <SongForm song={song} /> },
    { label: 'Powers', owns: ['components'], form: <PowersForm components={item.at('components')} /> },
    { label: 'Recipes', owns: [], form: <ItemRecipes item={item.value} /> },
  ]
  return (
    <div className={classes.zone} {...drop}>
      <EntryFrame
        section="items"
        field={item}
        tabs={tabs.filter((tab) => tab !== undefined)}
        details={<ItemDetails item={item} />}
        preview={<ItemPreview item={item.value} />}
        commands={itemCommands(project, item.value)}
      />
    </div>
  )
}

function ItemPreview({ item }: { item: Item }): ReactNode {
  const { project, assets } = useProject()
  const translate = (key: string): string | undefined =>
    key === `item.${project.namespace}.${item.id}` ? itemName(item) : undefined
  const tooltip = tooltipOf(previewStack(project, item), translate)
  const title = item.song ? [[{ text: item.song.title, color: '#aaaaaa' }]] : []
  return (
    <>
      <Paper p="sm" bg="light-dark(#c6c6c6, #4a4a4a)">
        <Center>
          <OwnItemIcon item={item} size={96} />
        </Center>
        <Group gap={4} justify="center">
          {item.crop?.stages.map(({ texture, model }, index) => (
            <ItemIcon
              key={index}
              name={String(index + 1)}
              vanillaId={model || undefined}
              iconUrl={model ? undefined : textureUrl(assets, texture)}
            />
          ))}
        </Group>
      </Paper>
      <ItemTooltip {...tooltip} lore={[...title, ...tooltip.lore]} />
    </>
  )
}
