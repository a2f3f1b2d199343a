// Written by `npm run openapi`.
export interface paths {
    "/auth/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check a token or a key for a reverse proxy
         * @description With `optional=true`, a request that has no token passes too, and no user is named.
         *
         *     **Access:** A signed-in user. Also with `keys=true`, a key that has `scope`.
         */
        get: operations["getAuthCheck"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/inspect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Explain why a token is accepted or refused
         * @description **Access:** Anyone.
         */
        post: operations["postAuthInspect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/lock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lock this session's roles that have scopes
         * @description **Access:** A signed-in user.
         */
        post: operations["postAuthLock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End this token's session
         * @description **Access:** A signed-in user.
         */
        post: operations["postAuthLogout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/unlock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether you are locked
         * @description **Access:** An admin or staff, locked or not.
         */
        get: operations["getAuthUnlock"];
        put?: never;
        /**
         * Unlock your roles with a passkey
         * @description **Access:** An admin or staff, locked or not.
         */
        post: operations["postAuthUnlock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/unlock/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin to unlock
         * @description The challenge works once, for 5 minutes, and only for this session.
         *
         *     **Access:** An admin or staff, locked or not.
         */
        post: operations["postAuthUnlockOptions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/claims": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your claims
         * @description **Access:** A signed-in user.
         */
        get: operations["getClaims"];
        put?: never;
        /**
         * Claim an event's code
         * @description Each code works once, and each user and address can claim once per event.
         *
         *     **Access:** A signed-in user.
         */
        post: operations["postClaims"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/claims/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what a code is worth, without claiming it
         * @description A POST, so that the code stays out of URLs and logs.
         *
         *     **Access:** A signed-in user.
         */
        post: operations["postClaimsPreview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List events, newest first
         * @description **Access:** An admin, or staff or a key with the `events:read` scope.
         */
        get: operations["getEvents"];
        put?: never;
        /**
         * Create an event with its codes
         * @description **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        post: operations["postEvents"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an event's codes
         * @description **Access:** An admin, or staff or a key with the `events:read` scope.
         */
        get: operations["getEventsById"];
        /**
         * Edit an event
         * @description **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        put: operations["putEventsById"];
        post?: never;
        /**
         * Delete an event that has no claims
         * @description **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        delete: operations["deleteEventsById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/{id}/codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add codes to an event
         * @description **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        post: operations["postEventsByIdCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the process is alive
         * @description **Access:** Anyone.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the database and Privy's keys
         * @description **Access:** Anyone.
         */
        get: operations["getHealthReady"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List approved locations
         * @description **Access:** Anyone.
         */
        get: operations["getLocations"];
        /**
         * Edit a location of yours
         * @description A new name, address, position or link, or any edit of a rejected one, sends it back to review.
         *
         *     **Access:** A signed-in user.
         */
        put: operations["putLocations"];
        /**
         * Submit a location for review
         * @description **Access:** A signed-in user.
         */
        post: operations["postLocations"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your locations
         * @description **Access:** A signed-in user.
         */
        get: operations["getLocationsUser"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a location
         * @description Its owner, admins and staff with `locations:read` see every field, and see it before it is approved.
         *
         *     **Access:** Anyone.
         */
        get: operations["getLocationsById"];
        put?: never;
        post?: never;
        /**
         * Delete a location
         * @description **Access:** Its owner, an admin, or staff or a key with the `locations:write` scope.
         */
        delete: operations["deleteLocationsById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this instance's Prometheus metrics
         * @description **Access:** An admin, or staff or a key with the `metrics:read` scope.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this document
         * @description **Access:** Anyone.
         */
        get: operations["getOpenapiJson"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get your account
         * @description **Access:** A signed-in user.
         */
        get: operations["getUsers"];
        /**
         * Change your contact details
         * @description **Access:** A signed-in user.
         */
        put: operations["putUsers"];
        /**
         * Register, and record what Privy vouches for
         * @description **Access:** A signed-in user.
         */
        post: operations["postUsers"];
        /**
         * Delete your account
         * @description Needs a sign-in from the last 10 minutes, and from an admin or staff with a passkey, an unlock as recent.
         *
         *     **Access:** A signed-in user.
         */
        delete: operations["deleteUsers"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download everything that is held about you
         * @description **Access:** A signed-in user.
         */
        get: operations["getUsersExport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your passkeys
         * @description **Access:** An admin or staff, locked or not. Also any user who still has a passkey.
         */
        get: operations["getUsersPasskeys"];
        put?: never;
        /**
         * Add a passkey
         * @description The first needs a sign-in from the last 10 minutes, and later ones an unlock from the last 10 minutes.
         *
         *     **Access:** An admin or staff, locked or not.
         */
        post: operations["postUsersPasskeys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/passkeys/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin to add a passkey
         * @description **Access:** An admin or staff, locked or not.
         */
        post: operations["postUsersPasskeysOptions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/passkeys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a passkey
         * @description Needs an unlock from the last 10 minutes, and locks your other sessions. Former staff need a sign-in as recent instead.
         *
         *     **Access:** An admin or staff, locked or not. Also any user who still has a passkey.
         */
        delete: operations["deleteUsersPasskeysById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your sessions
         * @description **Access:** A signed-in user.
         */
        get: operations["getUsersSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one of your sessions
         * @description **Access:** A signed-in user.
         */
        delete: operations["deleteUsersSessionsById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/wallets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the wallets that you have named
         * @description **Access:** A signed-in user.
         */
        get: operations["getWallets"];
        /**
         * Rename a wallet in your list
         * @description An ID that is not yours gets the same answer, and changes nothing.
         *
         *     **Access:** A signed-in user.
         */
        put: operations["putWallets"];
        /**
         * Add a wallet to your list
         * @description Answers with its ID. Nothing checks that the wallet is yours, or trusts that it is.
         *
         *     **Access:** A signed-in user.
         */
        post: operations["postWallets"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the audit log, newest first
         * @description **Access:** An admin, or staff or a key with the `audit:read` scope.
         */
        get: operations["getAdminAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/audit/feed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow the audit log, oldest first
         * @description **Access:** An admin, or staff or a key with the `audit:read` scope.
         */
        get: operations["getAdminAuditFeed"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/claims": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List claims, oldest first
         * @description **Access:** An admin, or staff or a key with the `events:read` scope.
         */
        get: operations["getAdminClaims"];
        /**
         * Mark a claim paid
         * @description Repeating it with the same hash is harmless.
         *
         *     **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        put: operations["putAdminClaims"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/claims/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download claims as CSV
         * @description One row for each claim, with its address, amount and event.
         *
         *     **Access:** An admin, or staff or a key with the `events:read` scope.
         */
        get: operations["getAdminClaimsExport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/claims/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark several claims paid by one transaction
         * @description If one of them has another hash, none is marked. Repeating it with the same hash is harmless.
         *
         *     **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        post: operations["postAdminClaimsPayments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/claims/{id}/payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Take back a claim's payment
         * @description For a wrong hash. It moves no funds. The claim is unpaid again, so a payout script will pay it.
         *
         *     **Access:** An admin, or staff or a key with the `events:write` scope.
         */
        delete: operations["deleteAdminClaimsByIdPayment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List admin keys
         * @description **Access:** An admin, or a key with the `admin` scope.
         */
        get: operations["getAdminKeys"];
        put?: never;
        /**
         * Create an admin key
         * @description A key made by a managed key expires no later than that key does.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        post: operations["postAdminKeys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an admin key
         * @description **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        delete: operations["deleteAdminKeysById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/keys/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give an admin key a new secret
         * @description The key keeps its ID, scopes and expiry. Rotated by a managed key, it expires no later than that key.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        post: operations["postAdminKeysByIdRotate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/locations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List all locations, with every field
         * @description **Access:** An admin, or staff or a key with the `locations:read` scope.
         */
        get: operations["getAdminLocations"];
        /**
         * Approve, reject or reassign a location
         * @description A key without `locations:read` gets back only the public fields.
         *
         *     **Access:** An admin, or staff or a key with the `locations:write` scope.
         */
        put: operations["putAdminLocations"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/locations/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download every location
         * @description Private fields are included. Importing the file again changes nothing.
         *
         *     **Access:** An admin, or staff or a key with the `locations:read` scope.
         */
        get: operations["getAdminLocationsExport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/locations/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create and update locations from a file
         * @description The body is the file: CSV, TSV, xlsx, GeoJSON or a JSON array, told by its content. With any error nothing is stored, unless skip_invalid is set, and the 422 carries the same report.
         *
         *     **Access:** An admin, or staff or a key with the `locations:write` scope.
         */
        post: operations["postAdminLocationsImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/locations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Edit any location
         * @description It keeps its owner and its verdict. A key without `locations:read` gets back only the public fields.
         *
         *     **Access:** An admin, or staff or a key with the `locations:write` scope.
         */
        put: operations["putAdminLocationsById"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/overview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get totals, and sign-ins and new locations by day
         * @description **Access:** An admin, or a key with the `admin` scope.
         */
        get: operations["getAdminOverview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List roles
         * @description **Access:** An admin, or staff or a key with the `users:read` scope.
         */
        get: operations["getAdminRoles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Create or change a role
         * @description Its holders have exactly these scopes from their next request.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        put: operations["putAdminRolesByName"];
        post?: never;
        /**
         * Delete a role that nobody holds, and that no role or active key can grant
         * @description **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        delete: operations["deleteAdminRolesByName"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sign-out": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign everyone out everywhere
         * @description You too. Keys go on working.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        post: operations["postAdminSignOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users
         * @description **Access:** An admin, or staff or a key with the `users:read` scope.
         */
        get: operations["getAdminUsers"];
        /**
         * Grant or remove a role
         * @description For `admin`, or a role that has scopes, this is a change of access, which needs the `admin` scope. Staff also need that scope to change their own roles, or those of other staff or admins.
         *
         *     **Access:** An admin, or staff or a key with the `users:write` scope. Also staff or a key with `grant:ROLE`, for that role.
         */
        put: operations["putAdminUsers"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Bring users from another deployment, or from Privy
         * @description The body is a JSON array of users, or {users}, as GET /admin/users gives them here or in SFLUV's backend. It may also be Privy's {data}, whose linked_accounts give verified contacts and wallets to users who have sent no identity token. Pages may follow one another, or stand in one array. Rows are numbered from 1, and `ignored` names up to 100 fields. It adds roles and suspensions, fills blank contact fields, and removes nothing. With any error nothing is stored.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        post: operations["postAdminUsersImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a user, with wallets, locations and sessions
         * @description **Access:** An admin, or staff or a key with the `users:read` scope.
         */
        get: operations["getAdminUsersById"];
        put?: never;
        post?: never;
        /**
         * Delete a user's account
         * @description **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        delete: operations["deleteAdminUsersById"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download everything that is held about a user
         * @description The same document as they can download themselves.
         *
         *     **Access:** An admin, or a key with the `admin` scope.
         */
        get: operations["getAdminUsersByIdExport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Reset a user's passkeys
         * @description For a lost passkey. It also signs the user out everywhere.
         *
         *     **Access:** An admin who, if they have a passkey, unlocked in the last 10 minutes, or a key with the `admin` scope.
         */
        delete: operations["deleteAdminUsersByIdPasskeys"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restore a suspended user
         * @description When the user is an admin or staff, this needs the `admin` scope and a recent unlock.
         *
         *     **Access:** An admin, or staff or a key with the `users:suspend` or `users:write` scope.
         */
        post: operations["postAdminUsersByIdRestore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/sign-out": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign a user out everywhere
         * @description When the user is an admin or staff, this needs the `admin` scope and a recent unlock.
         *
         *     **Access:** An admin, or staff or a key with the `users:suspend` or `users:write` scope.
         */
        post: operations["postAdminUsersByIdSignOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/suspend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Suspend a user
         * @description When the user is an admin or staff, this needs the `admin` scope and a recent unlock.
         *
         *     **Access:** An admin, or staff or a key with the `users:suspend` or `users:write` scope.
         */
        post: operations["postAdminUsersByIdSuspend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @example {
         *       "credential": {
         *         "id": "AA",
         *         "rawId": "AA",
         *         "type": "public-key",
         *         "response": {
         *           "clientDataJSON": "AA",
         *           "authenticatorData": "AA",
         *           "signature": "AA"
         *         }
         *       }
         *     }
         */
        Unlock: {
            /** @description As the browser's toJSON() gives it. */
            credential: {
                id: string;
                rawId: string;
                /** @constant */
                type: "public-key";
                response: {
                    clientDataJSON: string;
                    authenticatorData: string;
                    signature: string;
                };
            };
        };
        /**
         * @example {
         *       "code": "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b",
         *       "address": "0x1212121212121212121212121212121212121212"
         *     }
         */
        NewClaim: {
            /** Format: uuid */
            code: string;
            /** @description 0x and 40 hexadecimal digits, or an `ethereum:` link (EIP-681) to them that calls no function. */
            address: string;
        };
        /**
         * @example {
         *       "title": "Street clean-up",
         *       "amount": 10,
         *       "codes": 25,
         *       "expiration": 0
         *     }
         */
        NewEvent: {
            title: string;
            description?: string;
            expiration?: number;
            amount: number;
            codes: number;
        };
        /**
         * @example {
         *       "description": "Gloves and bags provided."
         *     }
         */
        EventEdit: {
            title?: string;
            description?: string;
            expiration?: number;
        };
        /**
         * @description Needs a name, and an address or street. Coordinates come as a pair, and 0,0 means none.
         * @example {
         *       "name": "Coffee Shop",
         *       "address": "123 Main St",
         *       "latitude": 37.7749,
         *       "longitude": -122.4194
         *     }
         */
        NewLocation: {
            name: string;
            description?: string;
            type?: string;
            street?: string;
            city?: string;
            state?: string;
            zip?: string;
            lat?: number | null;
            lng?: number | null;
            phone?: string;
            email?: string;
            website?: string;
            image_url?: string;
            maps_page?: string;
            google_id?: string;
            rating?: number | null;
            opening_hours?: string[];
            admin_email?: string;
            admin_phone?: string;
            contact_firstname?: string;
            contact_lastname?: string;
            contact_phone?: string;
            pos_system?: string;
            sole_proprietorship?: string;
            tipping_policy?: string;
            tipping_division?: string;
            table_coverage?: string;
            service_stations?: number | null;
            tablet_model?: string;
            messaging_service?: string;
            reference?: string;
            address?: string;
            latitude?: number | null;
            longitude?: number | null;
            /** @description Makes the request safe to repeat. A location of yours with this name, address and city is returned instead, or is a 400 if its other fields differ. */
            if_absent?: boolean;
        };
        /**
         * @example {
         *       "id": 1,
         *       "phone": "+1 415 555 0100"
         *     }
         */
        LocationEdit: {
            name?: string;
            description?: string;
            type?: string;
            street?: string;
            city?: string;
            state?: string;
            zip?: string;
            lat?: number | null;
            lng?: number | null;
            phone?: string;
            email?: string;
            website?: string;
            image_url?: string;
            maps_page?: string;
            google_id?: string;
            rating?: number | null;
            opening_hours?: string[];
            admin_email?: string;
            admin_phone?: string;
            contact_firstname?: string;
            contact_lastname?: string;
            contact_phone?: string;
            pos_system?: string;
            sole_proprietorship?: string;
            tipping_policy?: string;
            tipping_division?: string;
            table_coverage?: string;
            service_stations?: number | null;
            tablet_model?: string;
            messaging_service?: string;
            reference?: string;
            address?: string;
            latitude?: number | null;
            longitude?: number | null;
            id: number;
            /** @description The revision that was edited. 409 if it has changed since. */
            if_revision?: number;
        };
        /**
         * @example {
         *       "contact_email": "member@example.org"
         *     }
         */
        Contact: {
            contact_name?: string;
            contact_email?: string;
            contact_phone?: string;
        };
        /**
         * @example {
         *       "name": "Laptop",
         *       "credential": {
         *         "id": "AA",
         *         "rawId": "AA",
         *         "type": "public-key",
         *         "response": {
         *           "clientDataJSON": "AA",
         *           "attestationObject": "AA"
         *         }
         *       }
         *     }
         */
        NewPasskey: {
            name: string;
            /** @description As the browser's toJSON() gives it. */
            credential: {
                id: string;
                rawId: string;
                /** @constant */
                type: "public-key";
                response: {
                    clientDataJSON: string;
                    attestationObject: string;
                    transports?: string[];
                };
            };
        };
        /**
         * @example {
         *       "name": "Main",
         *       "is_eoa": true,
         *       "eoa_address": "0xabababababababababababababababababababab"
         *     }
         */
        NewWallet: {
            name?: string;
            /** @default false */
            is_eoa?: boolean;
            eoa_address: string;
            smart_address?: string | null;
            smart_index?: number | null;
        };
        /**
         * @example {
         *       "id": 1,
         *       "name": "Savings"
         *     }
         */
        WalletName: {
            id: number;
            name: string;
        };
        /**
         * @example {
         *       "id": 1,
         *       "tx_hash": "0xabababababababababababababababababababababababababababababababab"
         *     }
         */
        Payment: {
            id: number;
            tx_hash: string;
        };
        /**
         * @example {
         *       "ids": [
         *         1,
         *         2
         *       ],
         *       "tx_hash": "0xabababababababababababababababababababababababababababababababab"
         *     }
         */
        Payments: {
            ids: number[];
            tx_hash: string;
        };
        /**
         * @example {
         *       "name": "Monitoring",
         *       "scopes": [
         *         "metrics:read"
         *       ]
         *     }
         */
        NewKey: {
            name: string;
            scopes: (("users:read" | "users:suspend" | "users:write" | "locations:read" | "locations:write" | "events:read" | "events:write" | "audit:read" | "metrics:read" | "admin") | string)[];
            /** @description Default 90. */
            expires_in_days?: number;
        };
        /**
         * @example {
         *       "grace_seconds": 0
         *     }
         */
        Rotation: {
            /** @description How long the old secret goes on working. Default 3600. */
            grace_seconds?: number;
        };
        /**
         * @example {
         *       "id": 1,
         *       "approval": true
         *     }
         */
        Review: {
            id: number;
            /** @description Null puts it back in the queue. */
            approval?: boolean | null;
            review_note?: string;
            /** @description Null leaves it with no owner. */
            owner_id?: string | null;
            /** @description With a change of owner, blanks the private fields and any earlier note, which the new owner could read. */
            clear_private_fields?: boolean;
            /** @description The revision that was reviewed. 409 if it has changed since. */
            revision?: number;
        };
        /**
         * @example {
         *       "phone": "+1 415 555 0100"
         *     }
         */
        Correction: {
            name?: string;
            description?: string;
            type?: string;
            street?: string;
            city?: string;
            state?: string;
            zip?: string;
            lat?: number | null;
            lng?: number | null;
            phone?: string;
            email?: string;
            website?: string;
            image_url?: string;
            maps_page?: string;
            google_id?: string;
            rating?: number | null;
            opening_hours?: string[];
            admin_email?: string;
            admin_phone?: string;
            contact_firstname?: string;
            contact_lastname?: string;
            contact_phone?: string;
            pos_system?: string;
            sole_proprietorship?: string;
            tipping_policy?: string;
            tipping_division?: string;
            table_coverage?: string;
            service_stations?: number | null;
            tablet_model?: string;
            messaging_service?: string;
            reference?: string;
            address?: string;
            latitude?: number | null;
            longitude?: number | null;
            /** @description The revision that was edited. 409 if it has changed since. */
            revision?: number;
        };
        /**
         * @example {
         *       "scopes": [
         *         "users:read"
         *       ],
         *       "description": "Answers members' questions"
         *     }
         */
        RoleDefinition: {
            /** @description All of them: up to 50, or none, and never `admin`. Left out, a role that exists keeps its own. */
            scopes?: (("users:read" | "users:suspend" | "users:write" | "locations:read" | "locations:write" | "events:read" | "events:write" | "audit:read" | "metrics:read" | "admin") | string)[];
            description?: string;
            /** @description Save only if the role still has this revision. */
            if_revision?: number;
            /** @description Save only if no role has this name. */
            if_absent?: boolean;
        };
        /**
         * @example {
         *       "user_id": "did:privy:cm0fictional0member0000001",
         *       "role": "voter",
         *       "value": true
         *     }
         */
        RoleChange: {
            /** @example did:privy:cm0fictional0member0000001 */
            user_id: string;
            /** @example voter */
            role: string;
            value: boolean;
            /** @description Change nothing unless the role still has this revision. */
            if_role_revision?: number;
        };
        /** @description An error, as RFC 9457 describes. */
        Problem: {
            type: string;
            title: string;
            status: number;
            code: components["schemas"]["ProblemCode"];
            /** @description What went wrong, and what to do. */
            detail: string;
            request_id: string;
            errors?: ({
                field: string | null;
                message: string;
            } & {
                [key: string]: unknown;
            })[];
        } & {
            [key: string]: unknown;
        };
        /**
         * @description Stable. Later releases may add codes.
         * @enum {string}
         */
        ProblemCode: "invalid_json" | "invalid_input" | "token_missing" | "token_malformed" | "token_algorithm" | "token_signature" | "token_expired" | "token_not_yet_valid" | "token_issuer" | "token_audience" | "token_claims" | "token_type" | "session_revoked" | "session_expired" | "sign_in_again" | "account_suspended" | "admin_required" | "passkey_required" | "role_required" | "admin_key_invalid" | "scope_required" | "origin_not_allowed" | "not_found" | "method_not_allowed" | "body_timeout" | "plan_changed" | "body_too_large" | "import_too_large" | "import_unreadable" | "rate_limited" | "internal_error" | "database_unavailable" | "database_full" | "keys_unavailable" | "import_busy" | "last_admin" | "account_deleted" | "role_in_use" | "role_changed" | "role_exists" | "wallet_limit" | "passkey_invalid" | "location_limit" | "location_changed" | "import_invalid" | "event_has_claims" | "event_expired" | "code_claimed" | "already_claimed" | "already_paid" | "key_inactive";
        Inspection: {
            valid: boolean;
            /** @description What a request with this token is refused with. */
            code: string | null;
            checks: {
                name: string;
                passed: boolean;
                /** @description The refusal that a failure of this check causes. */
                code: string;
                expected: string;
                found: string;
                fix: string | null;
            }[];
            /** @description Only when the signature holds. */
            account: {
                /** @example did:privy:cm0fictional0member0000001 */
                id: string;
                known: boolean;
                /** @description While locked, these lack `admin` and each role that has scopes. */
                roles: string[];
                /** @description What the token alone may do. */
                scopes: string[];
                suspended: boolean;
                /** @description Only for a locked admin or staff: what to do. */
                locked?: string;
                /** @description Only for a locked admin or staff: whether the cookie that came with this request would unlock the token. */
                unlocked_here?: boolean;
                /** @description Only for a locked admin or staff: what the token may do beside that cookie. */
                scopes_here?: string[];
            } | null;
        };
        LockState: {
            /** @description Whether this request lacks its roles and scopes for want of a passkey. */
            locked: boolean;
            /** @description The only origin whose pages can add a passkey or unlock. */
            origin: string;
        };
        /** @description For the browser's PublicKeyCredential, in WebAuthn's JSON form. */
        WebAuthnOptions: {
            challenge: string;
        } & {
            [key: string]: unknown;
        };
        Claim: {
            id: number;
            /** Format: uuid */
            event: string;
            /** @description The event's. */
            title: string;
            /** @description Whole tokens. */
            amount: number;
            /** @description Empty when a caller without events:read records a payment. */
            user_id: string;
            /** @description Where to pay, in lower case. Empty when a caller without events:read records a payment. */
            address: string;
            paid: boolean;
            tx_hash: string | null;
            /** Format: date-time */
            created_at: string;
            paid_at: string | null;
        };
        CodeOffer: {
            title: string;
            description: string;
            amount: number;
            expiration: number;
        };
        Event: {
            /** Format: uuid */
            id: string;
            title: string;
            description: string;
            /** @description What each code is worth, in whole tokens. */
            amount: number;
            /** @description How many codes it has. */
            codes: number;
            /** @description How many have been claimed. */
            claims: number;
            /** @description Unix seconds, or 0 for never. */
            expiration: number;
            owner: string | null;
        };
        Code: {
            /** Format: uuid */
            id: string;
            redeemed: boolean;
            /** Format: uuid */
            event: string;
        };
        Health: {
            /** @constant */
            status: "ok";
        };
        PublicLocation: {
            id: number;
            name: string;
            description: string;
            type: string;
            street: string;
            /** @description The same as street. */
            address: string;
            city: string;
            state: string;
            zip: string;
            lat: number | null;
            lng: number | null;
            /** @description The same as lat. */
            latitude: number | null;
            /** @description The same as lng. */
            longitude: number | null;
            phone: string;
            email: string;
            website: string;
            image_url: string;
            maps_page: string;
            google_id: string;
            rating: number | null;
            opening_hours: string[];
            /** @description Null while it waits for review. */
            approval: boolean | null;
        };
        FullLocation: {
            id: number;
            name: string;
            description: string;
            type: string;
            street: string;
            /** @description The same as street. */
            address: string;
            city: string;
            state: string;
            zip: string;
            lat: number | null;
            lng: number | null;
            /** @description The same as lat. */
            latitude: number | null;
            /** @description The same as lng. */
            longitude: number | null;
            phone: string;
            email: string;
            website: string;
            image_url: string;
            maps_page: string;
            google_id: string;
            rating: number | null;
            opening_hours: string[];
            /** @description Null while it waits for review. */
            approval: boolean | null;
            owner_id: string | null;
            review_note: string;
            admin_email: string;
            admin_phone: string;
            contact_firstname: string;
            contact_lastname: string;
            contact_phone: string;
            pos_system: string;
            sole_proprietorship: string;
            tipping_policy: string;
            tipping_division: string;
            table_coverage: string;
            service_stations: number | null;
            tablet_model: string;
            messaging_service: string;
            reference: string;
            /** @description Goes up by one with each change. */
            revision: number;
            /** Format: date-time */
            created_at: string;
        };
        Account: {
            user: components["schemas"]["User"];
            wallets: components["schemas"]["Wallet"][];
            smart_wallets: components["schemas"]["SmartWallet"][];
            locations: components["schemas"]["FullLocation"][];
        };
        User: {
            /** @example did:privy:cm0fictional0member0000001 */
            id: string;
            is_admin: boolean;
            is_merchant: boolean;
            is_organizer: boolean;
            is_improver: boolean;
            is_proposer: boolean;
            is_voter: boolean;
            is_issuer: boolean;
            is_supervisor: boolean;
            is_affiliate: boolean;
            /** @description Every role that they hold, built in or not. */
            roles: string[];
            /** @description What those roles open once unlocked. An admin has `admin`, which is all. */
            scopes: string[];
            contact_name: string;
            contact_email: string;
            contact_phone: string;
            /** @description From an email, Google or Apple account at Privy. Empty for none. */
            verified_email: string;
            /** @description From a phone account at Privy. Empty for none. */
            verified_phone: string;
            /** @description For admins and staff, who are locked until they use it, and for former staff who still have one. */
            has_passkey?: boolean;
            suspended: boolean;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: date-time
             * @description Under `/admin/users`, for an account that was deleted, until its user signs in again.
             */
            erased_at?: string;
        };
        Wallet: {
            eoa_address: string;
            chain_type: string;
            /** @enum {string} */
            kind: "external" | "embedded" | "cross_app";
        };
        /** @description A contract, which may not exist on the chain that you pay on. */
        SmartWallet: {
            address: string;
            /** @description Privy's name for the contract, such as safe, or cross_app for another app's. */
            type: string;
        };
        PersonalData: {
            user: components["schemas"]["User"];
            wallets: components["schemas"]["Wallet"][];
            smart_wallets: components["schemas"]["SmartWallet"][];
            locations: components["schemas"]["FullLocation"][];
            /** Format: date-time */
            exported_at: string;
            /** @description Open and ended. */
            sessions: {
                [key: string]: unknown;
            }[];
            /** @description Those that they listed themselves. */
            named_wallets: {
                [key: string]: unknown;
            }[];
            /** @description With their public keys. */
            passkeys: {
                [key: string]: unknown;
            }[];
            /** @description The IDs of those that they once owned. */
            former_locations: {
                [key: string]: unknown;
            }[];
            /** @description Those that they created. */
            events: {
                [key: string]: unknown;
            }[];
            /** @description With the address that each is paid to. */
            claims: {
                [key: string]: unknown;
            }[];
            /** @description Those that they created or last rotated. */
            keys: {
                [key: string]: unknown;
            }[];
            /** @description Entries about them, and those by them. Other people's details are left out. */
            audit_entries: {
                [key: string]: unknown;
            }[];
        };
        Passkey: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @description The host of PUBLIC_URL when it was made. It works on no other. */
            host: string;
            /** Format: date-time */
            created_at: string;
            last_used_at: string | null;
        };
        Session: {
            /** Format: uuid */
            id: string;
            /** @example Firefox on macOS */
            device: string;
            address: string;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: date-time
             * @description To within a minute.
             */
            last_used_at: string;
            /** @description Whether this request came from it. */
            current: boolean;
            /** @description On the current one: whether it began in the last 10 minutes, as deleting the account needs. */
            signed_in_recently?: boolean;
        };
        NamedWallet: {
            id: number;
            owner: string;
            name: string;
            is_eoa: boolean;
            /** @description Always false. */
            is_redeemer: boolean;
            /** @description Always false. */
            is_minter: boolean;
            eoa_address: string;
            smart_address: string | null;
            smart_index: number | null;
            /** @description Whether Privy vouches for each of its addresses. If not, anyone may hold them. */
            verified: boolean;
        };
        AuditEntry: {
            id: number;
            /** Format: date-time */
            at: string;
            /** @example user.role */
            action: string;
            /** @description The DID of the user who acted, or whom the key acted as. */
            actor: string | null;
            /** @description The ID of the key that was used, or ADMIN_KEY. */
            key: string | null;
            key_name: string | null;
            /** @description The ID of what changed. */
            target: string;
            changes: {
                [key: string]: {
                    before: unknown;
                    after: unknown;
                };
            };
            address: string;
            request_id: string;
        };
        AdminKey: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @description The start of the current secret. */
            prefix: string;
            scopes: string[];
            /** @enum {string} */
            status: "active" | "expired" | "revoked";
            /** @description The DID of the user who made it, or who last got the secret of the key that did. */
            created_by: string | null;
            /** @description The key that made it, if one did. */
            created_by_key: string | null;
            /** @description Likewise, who last rotated it and so got its secret. */
            rotated_by: string | null;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at: string;
            /** @description To within a minute. */
            last_used_at: string | null;
            revoked_at: string | null;
            /** @description Until when an old secret works, if one still does. */
            grace_ends_at: string | null;
            /** @description Active, with under 14 days left. */
            expires_soon: boolean;
            /** @description Active, but whoever made it or last rotated it is suspended or is not an admin. */
            creator_not_admin: boolean;
        };
        IssuedKey: {
            key: components["schemas"]["AdminKey"];
            /** @description Shown only here. */
            secret: string;
        };
        ImportReport: {
            created: number;
            updated: number;
            unchanged: number;
            duplicates: number;
            /** @description Rows left alone: their location was changed or deleted after the export. */
            conflicts: number;
            /** @description How many of the created and updated locations become public. */
            published: number;
            /** @description Rows with an error. */
            invalid: number;
            /** @description An opaque digest of what the import changes. Send it back as `if_plan`. */
            plan: string;
            /** @description Rows that `leave_out` skipped. */
            left_out: number;
            /** @description Each column or field that holds values and was not read. */
            ignored: string[];
            /** @description Every column of the file, in order. */
            headers: string[];
            /** @description Each field that was read, with its columns as `column` would name them. */
            columns: {
                [key: string]: string;
            };
            ignored_columns: string[];
            /** @description The first 1,000. */
            errors: {
                /** @description As a spreadsheet numbers it; in JSON, from 1. Null for the whole file. */
                row: number | null;
                field: string;
                message: string;
                /** @description Names the fault, where the message ends with advice on an option. */
                code?: string;
                /** @description The message without that advice. */
                summary?: string;
            }[];
            /** @description The first 1,000. */
            warnings: {
                /** @description As a spreadsheet numbers it; in JSON, from 1. Null for the whole file. */
                row: number | null;
                field: string;
                message: string;
                /** @description Names the fault, where the message ends with advice on an option. */
                code?: string;
                /** @description The message without that advice. */
                summary?: string;
            }[];
            warning_count: number;
            /** @description The first 1,000 of each outcome. A new row lists only approval. */
            changes: {
                row: number;
                /** @enum {string} */
                outcome: "created" | "updated" | "conflicts";
                /** @description The stored location, if there is one. */
                id: number | null;
                name: string;
                /** @description Whether the row would be a conflict without `overwrite`. */
                overwrites: boolean;
                fields: {
                    field: string;
                    before: unknown;
                    after: unknown;
                }[];
            }[];
            /** @description The first valid rows, as they were read from the file. */
            sample: {
                row: number;
                /** @enum {string} */
                outcome: "created" | "updated" | "unchanged" | "duplicates" | "conflicts";
                values: {
                    [key: string]: unknown;
                };
            }[];
            /** @description Up to 500 of the rows' positions: the outermost, and an even share of the rest. */
            positions: {
                row: number;
                name: string;
                lat: number;
                lng: number;
            }[];
        };
        Overview: {
            users: number;
            approved_locations: number;
            pending_locations: number;
            unpaid_claims: number;
            days: {
                /** Format: date */
                date: string;
                sign_ins: number;
                new_locations: number;
            }[];
        };
        Role: {
            name: string;
            description: string;
            /** @description What its holders may do, as a key with these scopes may. */
            scopes: string[];
            built_in: boolean;
            /** @description Rises at each change, and never repeats, even if the role is deleted and made again. */
            revision: number;
        };
        /** @description Without `users:read`, the contact and verified fields and `has_passkey` are left out. With only `grant:` scopes, `roles`, `scopes` and the `is_` flags tell of the role that was changed, and of no other. */
        ChangedUser: {
            /** @example did:privy:cm0fictional0member0000001 */
            id: string;
            is_admin: boolean;
            is_merchant: boolean;
            is_organizer: boolean;
            is_improver: boolean;
            is_proposer: boolean;
            is_voter: boolean;
            is_issuer: boolean;
            is_supervisor: boolean;
            is_affiliate: boolean;
            /** @description Every role that they hold, built in or not. */
            roles: string[];
            /** @description What those roles open once unlocked. An admin has `admin`, which is all. */
            scopes: string[];
            contact_name?: string;
            contact_email?: string;
            contact_phone?: string;
            /** @description From an email, Google or Apple account at Privy. Empty for none. */
            verified_email?: string;
            /** @description From a phone account at Privy. Empty for none. */
            verified_phone?: string;
            /** @description For admins and staff, who are locked until they use it, and for former staff who still have one. */
            has_passkey?: boolean;
            suspended: boolean;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: date-time
             * @description Under `/admin/users`, for an account that was deleted, until its user signs in again.
             */
            erased_at?: string;
        };
        /** @description A user who is in the file twice counts once. */
        UserImportReport: {
            created: number;
            updated: number;
            unchanged: number;
            /** @description The DID of each user whom the file makes an admin. */
            new_admins: string[];
            /** @description The DID of each user, admins aside, whom it gives a role that has scopes. */
            new_staff: string[];
            /** @description An opaque digest of what the import changes. Send it back as `if_plan`. */
            plan: string;
            /** @description Rows that `leave_out` skipped. */
            left_out: number;
            /** @description Each column or field that holds values and was not read. */
            ignored: string[];
            warnings: {
                id: string;
                message: string;
            }[];
        };
        UserDetail: {
            user: components["schemas"]["User"];
            wallets: components["schemas"]["Wallet"][];
            smart_wallets: components["schemas"]["SmartWallet"][];
            locations: components["schemas"]["FullLocation"][];
            sessions: components["schemas"]["Session"][];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type Unlock = components['schemas']['Unlock'];
export type NewClaim = components['schemas']['NewClaim'];
export type NewEvent = components['schemas']['NewEvent'];
export type EventEdit = components['schemas']['EventEdit'];
export type NewLocation = components['schemas']['NewLocation'];
export type LocationEdit = components['schemas']['LocationEdit'];
export type Contact = components['schemas']['Contact'];
export type NewPasskey = components['schemas']['NewPasskey'];
export type NewWallet = components['schemas']['NewWallet'];
export type WalletName = components['schemas']['WalletName'];
export type Payment = components['schemas']['Payment'];
export type Payments = components['schemas']['Payments'];
export type NewKey = components['schemas']['NewKey'];
export type Rotation = components['schemas']['Rotation'];
export type Review = components['schemas']['Review'];
export type Correction = components['schemas']['Correction'];
export type RoleDefinition = components['schemas']['RoleDefinition'];
export type RoleChange = components['schemas']['RoleChange'];
export type Problem = components['schemas']['Problem'];
export type ProblemCode = components['schemas']['ProblemCode'];
export type Inspection = components['schemas']['Inspection'];
export type LockState = components['schemas']['LockState'];
export type WebAuthnOptions = components['schemas']['WebAuthnOptions'];
export type Claim = components['schemas']['Claim'];
export type CodeOffer = components['schemas']['CodeOffer'];
export type Event = components['schemas']['Event'];
export type Code = components['schemas']['Code'];
export type Health = components['schemas']['Health'];
export type PublicLocation = components['schemas']['PublicLocation'];
export type FullLocation = components['schemas']['FullLocation'];
export type Account = components['schemas']['Account'];
export type User = components['schemas']['User'];
export type Wallet = components['schemas']['Wallet'];
export type SmartWallet = components['schemas']['SmartWallet'];
export type PersonalData = components['schemas']['PersonalData'];
export type Passkey = components['schemas']['Passkey'];
export type Session = components['schemas']['Session'];
export type NamedWallet = components['schemas']['NamedWallet'];
export type AuditEntry = components['schemas']['AuditEntry'];
export type AdminKey = components['schemas']['AdminKey'];
export type IssuedKey = components['schemas']['IssuedKey'];
export type ImportReport = components['schemas']['ImportReport'];
export type Overview = components['schemas']['Overview'];
export type Role = components['schemas']['Role'];
export type ChangedUser = components['schemas']['ChangedUser'];
export type UserImportReport = components['schemas']['UserImportReport'];
export type UserDetail = components['schemas']['UserDetail'];
export type $defs = Record<string, never>;
export interface operations {
    getAuthCheck: {
        parameters: {
            query?: {
                /** @description Let in only an admin, or a holder of one of these roles, with commas between. */
                role?: string;
                /** @description Let in a request with no token. One that is sent must pass every check. Not with `role`. */
                optional?: boolean;
                /** @description Let in only someone who has this scope now. Not with `role` or `optional`. */
                scope?: ("users:read" | "users:suspend" | "users:write" | "locations:read" | "locations:write" | "events:read" | "events:write" | "audit:read" | "metrics:read" | "admin") | string;
                /** @description Also let in a key in X-Admin-Key that has `scope`. Otherwise no key is read. */
                keys?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    /** @description The user's DID. */
                    "X-User-Did"?: string;
                    /** @description The user's roles, with commas between. */
                    "X-User-Roles"?: string;
                    /** @description The ID of the key that was let in. No user is named then. */
                    "X-Key-Id"?: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `role_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAuthInspect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    token: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAuthLock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    /** @description Deletes the unlock's cookie. */
                    "Set-Cookie"?: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAuthLogout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAuthUnlock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LockState"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAuthUnlock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Unlock"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    /** @description With this session's token, it gives the locked roles for 8 hours. */
                    "Set-Cookie"?: string;
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_invalid` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAuthUnlockOptions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebAuthnOptions"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getClaims: {
        parameters: {
            query?: {
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Claim"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postClaims: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewClaim"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Claim"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `event_expired`, `code_claimed`, `already_claimed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postClaimsPreview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uuid */
                    code: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CodeOffer"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `event_expired`, `code_claimed`, `already_claimed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getEvents: {
        parameters: {
            query?: {
                /** @description Plain text in the title or description. */
                search?: string;
                /** @description Whether to include past events. */
                expired?: boolean;
                /** @description Only this event. */
                id?: string;
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postEvents: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewEvent"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getEventsById: {
        parameters: {
            query?: {
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Code"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putEventsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["EventEdit"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteEventsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `event_has_claims` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postEventsByIdCodes: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    count: number;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Code"][];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHealthReady: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getLocations: {
        parameters: {
            query?: {
                /** @description Words in any order, ignoring case, accents and punctuation. */
                search?: string;
                /** @description The whole type, ignoring case. */
                type?: string;
                /** @description west,south,east,north */
                bbox?: string;
                /** @description lat,lng. Nearest first, then those with no coordinates. */
                near?: string;
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 1000. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        locations: components["schemas"]["PublicLocation"][];
                    };
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putLocations: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LocationEdit"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        location: components["schemas"]["FullLocation"];
                    };
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `location_limit`, `location_changed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postLocations: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewLocation"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        location: components["schemas"]["FullLocation"];
                    };
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `location_limit` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getLocationsUser: {
        parameters: {
            query?: {
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 1000. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        locations: components["schemas"]["FullLocation"][];
                    };
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getLocationsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        location: components["schemas"]["FullLocation"] | components["schemas"]["PublicLocation"];
                    };
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteLocationsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getOpenapiJson: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        openapi: string;
                    } & {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Contact"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postUsers: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your Privy identity token. Your wallets and verified email and phone become the ones that it lists, unless a newer token has been recorded. */
                "Privy-Id-Token"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `sign_in_again`, `account_suspended`, `admin_required`, `passkey_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `last_admin` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable`, `import_busy` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsersExport: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsersPasskeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"][];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postUsersPasskeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPasskey"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `sign_in_again`, `account_suspended`, `admin_required`, `passkey_required`, `passkey_invalid` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postUsersPasskeysOptions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebAuthnOptions"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `sign_in_again`, `account_suspended`, `admin_required`, `passkey_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUsersPasskeysById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `sign_in_again`, `account_suspended`, `admin_required`, `passkey_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsersSessions: {
        parameters: {
            query?: {
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUsersSessionsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getWallets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NamedWallet"][];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putWallets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WalletName"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postWallets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWallet"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": number;
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `wallet_limit` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminAudit: {
        parameters: {
            query?: {
                actor?: string;
                /** @description One action, or several with commas. */
                action?: string;
                target?: string;
                key?: string;
                /** @description With `actor`, false leaves out what keys did while acting as them. */
                by_key?: boolean;
                /** @description Inclusive. A date, an ISO 8601 time or Unix seconds. */
                from?: string;
                /** @description Inclusive. A date, an ISO 8601 time or Unix seconds. */
                to?: string;
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditEntry"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminAuditFeed: {
        parameters: {
            query?: {
                /** @description From the last answer. Without it, the feed starts at the beginning. */
                cursor?: string;
                /** @description One action, or several with commas. */
                action?: string;
                /** @description How many to a page. Default 100. */
                count?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        entries: components["schemas"]["AuditEntry"][];
                        /** @description Send it with the next poll, even if there were no entries. */
                        cursor: string;
                        /** @description Whether to ask again at once. */
                        more: boolean;
                        /** @description Whether retention has removed entries that the cursor had not reached. */
                        missed: boolean;
                    };
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminClaims: {
        parameters: {
            query?: {
                event?: string;
                paid?: boolean;
                /** @description Only those that this transaction paid. */
                tx_hash?: string;
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Claim"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putAdminClaims: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Payment"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Claim"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `already_paid` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminClaimsExport: {
        parameters: {
            query?: {
                event?: string;
                paid?: boolean;
                /** @description Only those that this transaction paid. */
                tx_hash?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description A name for the file. */
                    "Content-Disposition"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminClaimsPayments: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Payments"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Claim"][];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `already_paid` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAdminClaimsByIdPayment: {
        parameters: {
            query?: {
                /** @description The hash to take back. 409 if the claim has another. */
                tx_hash?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `already_paid` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminKeys: {
        parameters: {
            query?: {
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminKey"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedKey"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAdminKeysById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminKeysByIdRotate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Rotation"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedKey"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `key_inactive` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminLocations: {
        parameters: {
            query?: {
                /** @description Words in any order, ignoring case, accents and punctuation. */
                search?: string;
                status?: "pending" | "approved" | "rejected";
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 1000. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        locations: components["schemas"]["FullLocation"][];
                    };
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putAdminLocations: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Review"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        location: components["schemas"]["FullLocation"] | components["schemas"]["PublicLocation"];
                    };
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `location_limit`, `location_changed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminLocationsExport: {
        parameters: {
            query?: {
                /** @description Default csv. */
                format?: "csv" | "geojson";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description A name for the file. */
                    "Content-Disposition"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/geo+json": string;
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminLocationsImport: {
        parameters: {
            query?: {
                /** @description Report what would happen, and store nothing. */
                dry_run?: boolean;
                /** @description Publish the locations without review. */
                approve?: boolean;
                /** @description Keep each row's owner_id, approval and review_note. Needs the `admin` scope. */
                restore?: boolean;
                /** @description Apply a row even if its location has changed since its revision. */
                overwrite?: boolean;
                /** @description Store the good rows even if others have errors. */
                skip_invalid?: boolean;
                /** @description The `plan` of a dry run. Unless the changes are exactly those, nothing is stored. */
                if_plan?: string;
                /** @description Rows to skip, numbered as the report numbers them, like 3,7. Their errors stop nothing. */
                leave_out?: string;
                /** @description field:Header reads a field from that column. field: alone leaves the field out. `A + B` joins two columns with a space, `A, B` with a comma, and `A | B` takes B where A is blank. */
                column?: string[];
                /** @description For text that is not Unicode or Windows-1252, like shift_jis. */
                encoding?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example name,address
                 *     Coffee Shop,123 Main St
                 */
                "text/csv": string;
                "text/tab-separated-values": string;
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                "application/geo+json": string;
                /**
                 * @example [
                 *       {
                 *         "name": "Coffee Shop",
                 *         "address": "123 Main St"
                 *       }
                 *     ]
                 */
                "application/json": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `plan_changed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large`, `import_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Unprocessable Entity: `import_unreadable`, `import_invalid` */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable`, `import_busy` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putAdminLocationsById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Correction"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        location: components["schemas"]["FullLocation"] | components["schemas"]["PublicLocation"];
                    };
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `location_limit`, `location_changed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminOverview: {
        parameters: {
            query?: {
                /** @description How many days to chart, ending today. Default 30. */
                days?: number;
                /** @description Where days begin: -480 for PST. Default 0. */
                utc_offset_minutes?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Overview"];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminRoles: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"][];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putAdminRolesByName: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description 1 to 40 of a-z, 0-9, _ and -, starting with a letter. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RoleDefinition"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `role_changed`, `role_exists` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAdminRolesByName: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description 1 to 40 of a-z, 0-9, _ and -, starting with a letter. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `role_in_use` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminSignOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminUsers: {
        parameters: {
            query?: {
                /** @description Part of a DID, name, email, verified phone or wallet address. A whole DID, email, phone or wallet finds only the users who have it. */
                search?: string;
                role?: string;
                suspended?: boolean;
                /** @description From 0. */
                page?: number;
                /** @description How many to a page. Default 100. */
                count?: number;
                /** @description From the Link header of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    /** @description The next page, as `<url>; rel="next"`. Absent on the last. */
                    Link?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"][];
                };
            };
            /** @description Bad Request: `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    putAdminUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleChange"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The body's unknown and read-only fields, which were not stored. */
                    "X-Ignored-Fields"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChangedUser"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `last_admin`, `account_deleted`, `role_changed` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminUsersImport: {
        parameters: {
            query?: {
                /** @description Report what would happen, and store nothing. */
                dry_run?: boolean;
                /** @description The `plan` of a dry run. Unless the changes are exactly those, nothing is stored. */
                if_plan?: string;
                /** @description Rows to skip, numbered as the report numbers them, like 3,7. Their errors stop nothing. */
                leave_out?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example [
                 *       {
                 *         "id": "did:privy:cm0fictional0member0000001",
                 *         "contact_name": "Fictional member"
                 *       }
                 *     ]
                 */
                "application/json": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserImportReport"];
                };
            };
            /** @description Bad Request: `invalid_json`, `invalid_input` */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Request Timeout: `body_timeout` */
            408: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `plan_changed`, `last_admin` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Payload Too Large: `body_too_large`, `import_too_large` */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable`, `import_busy` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminUsersById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAdminUsersById: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `last_admin` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable`, `import_busy` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAdminUsersByIdExport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAdminUsersByIdPasskeys: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminUsersByIdRestore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminUsersByIdSignOut: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    postAdminUsersByIdSuspend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Forbidden: `token_missing`, `token_malformed`, `token_algorithm`, `token_signature`, `token_expired`, `token_not_yet_valid`, `token_issuer`, `token_audience`, `token_claims`, `token_type`, `session_revoked`, `session_expired`, `account_suspended`, `admin_required`, `passkey_required`, `admin_key_invalid`, `scope_required` */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Not Found: `not_found` */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Conflict: `last_admin` */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Too Many Requests: `rate_limited` */
            429: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Internal Server Error: `internal_error` */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Service Unavailable: `database_unavailable`, `database_full`, `keys_unavailable` */
            503: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
