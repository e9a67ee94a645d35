import { AccountApi, LibraryApi, RehearsalApi } from '@tutti/sync';

// As `api`, for the routes that the first screen does not need.
export const libraryApi = new LibraryApi();
export const accountApi = new AccountApi();
export const rehearsalApi = new RehearsalApi();
