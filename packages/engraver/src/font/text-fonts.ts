/** Edwin's faces, for files that must carry their own fonts. */
export { WOFF2_BASE64 } from '../../generated/text-fonts';
