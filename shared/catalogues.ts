export const CATALOGUE_IDS = ['modrinth', 'smithed'] as const
export type CatalogueId = (typeof CATALOGUE_IDS)[number]

export const CATALOGUE_NAMES: Readonly<Record<CatalogueId, string>> = {
  modrinth: 'Modrinth',
  smithed: 'Smithed',
}

export const SEARCH_KINDS = ['any', 'data', 'resource'] as const
export const SEARCH_SORTS = ['best', 'downloads', 'newest'] as const
export const SEARCH_PAGE_SIZE = 20

/** A project is named `catalogue:id`, such as `modrinth:AANobbMI`. */
export const PROJECT_PATTERN = /^(?:modrinth|smithed):[\w-][\w.-]{0,99}$/

export function catalogueOf(project: string): CatalogueId {
  return project.startsWith('smithed:') ? 'smithed' : 'modrinth'
}

export const LIST_EXTENSION = '.packlist'
export const LARGEST_LIST_BYTES = 4 * 1024 * 1024

/** Also as a browser or a text editor renames one: "Home.packlist (1)", "Home.packlist.txt". */
export function isListFileName(name: string): boolean {
  return /\.packlist(?: \(\d+\))?(?:\.txt|\.json)?$/i.test(name)
}
