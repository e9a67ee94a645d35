/** Edwin's faces and Bravura, in the form that a PDF can embed a subset of. */
export { OTF_BASE64 } from '../../generated/opentype-fonts';
