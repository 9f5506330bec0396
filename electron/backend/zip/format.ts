// The parts of PKWARE's APPNOTE that the reader and the writer share.

export const SIGNATURE = {
  localHeader: 0x04034b50,
  centralHeader: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  end64Locator: 0x07064b50,
} as const

/** Of each record's fixed part. */
export const LENGTH = { localHeader: 30, centralHeader: 46, end: 22, end64: 56, end64Locator: 20 } as const

export const METHOD = { stored: 0, deflated: 8 } as const
export const FLAG = { encrypted: 0x1, utf8Name: 0x800 } as const
export const ZIP64_EXTRA_ID = 0x0001

/** A field at its maximum means that the real value is in a zip64 record. */
export const MAX_16 = 0xffff
export const MAX_32 = 0xffffffff
