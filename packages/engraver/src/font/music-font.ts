/** Bravura, for files that must carry their own fonts. */
export { BRAVURA_WOFF2_BASE64 } from '../../generated/music-font';
