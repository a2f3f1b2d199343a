-- Fictional data: every row that commit 9bc58f3 wrote through its API. It loads on top of that release's migrations.
-- So that no clock changes their meaning, deadlines and the times of sign-outs, unlocks, identity tokens and
-- lapsed sessions were moved into the past or to 2984. Never edit it.

DELETE FROM _prisma_migrations;

INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, logs, rolled_back_at, started_at, applied_steps_count) VALUES
  ('142dde63-91ce-4198-a05b-5474d786d27f', '4b719eaad841722b89c0902af4f5992543afbcea156d78afd63c79c3db3cfeb0', '2026-12-24 18:50:03.430527+00', '20261221090451_key_rotator', NULL, NULL, '2026-12-24 18:50:03.397893+00', '1'),
  ('207e1c45-7f89-4608-a6ce-05254fef6a9a', '7517f40aad39dda8424279fca4e0ac38be49372dba16763175ecb1bf20af7306', '2026-12-24 18:50:03.472648+00', '20261221164313_what_privy_vouches_for', NULL, NULL, '2026-12-24 18:50:03.431203+00', '1'),
  ('2affc7cc-89cd-4643-b7b7-4839d0cd3f7f', 'd65c0412a3372fe2456a06ac0b7d453539fe2eafb89a82d4d13896f9889019e8', '2026-12-24 18:50:03.524764+00', '20261221171111_admin_mode', NULL, NULL, '2026-12-24 18:50:03.473791+00', '1'),
  ('3fbb6ebb-aaed-46ce-88c3-eef90132c130', '43fe33bea79ea482cb4d61ead9f3ececcacb387dc828dc33e00993cc0beea133', '2026-12-24 18:50:03.560317+00', '20261221172009_erasure_and_retention', NULL, NULL, '2026-12-24 18:50:03.526216+00', '1'),
  ('4ac34b66-3d32-4037-af2f-fc8f3f132eeb', '1b343b190e3e8bccd4e198da838829bd5e2be1452d0d8e9ee44f2bccb26d9a12', '2026-12-24 18:50:03.299694+00', '20261221050636_init', NULL, NULL, '2026-12-24 18:50:03.100463+00', '1'),
  ('727e1b5f-7de8-4781-a2d2-3860b3b3e547', 'cad3a6ac7eb0c4e508060f4c2853e63519573460057e4242afd0febe740fd0ab', '2026-12-24 18:50:03.673065+00', '20261221175448_named_wallets', NULL, NULL, '2026-12-24 18:50:03.561359+00', '1'),
  ('d39a5a99-bdfd-46aa-a92a-831d886aaa79', '488c072995ea33d1db39ed408cbec07d6c17310d8faccd881283afe5d0dfad9e', '2026-12-24 18:50:03.396745+00', '20261221050700_indexes_and_trigger', NULL, NULL, '2026-12-24 18:50:03.306045+00', '1');

INSERT INTO users (id, seq, roles, contact_name, contact_email, contact_phone, suspended, signed_out_at, search_text, created_at, identity_issued_at, verified_email, verified_phone, has_passkey, erased_at) VALUES
  ('did:privy:fictional0admin', '2', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0admin', '2026-12-24 18:50:08.623+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0aged', '10', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0aged', '2026-12-24 18:50:11.775+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0early', '1', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0early', '2026-12-24 18:50:06.517+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0erased', '11', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0erased', '2026-12-24 18:50:16.977+00', '2020-01-01 00:00:00+00', '', '', 'false', '2026-12-24 18:50:16.977+00'),
  ('did:privy:fictional0guarded', '12', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0guarded', '2026-12-24 18:50:17.056+00', NULL, '', '', 'true', NULL),
  ('did:privy:fictional0idle', '9', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0idle', '2026-12-24 18:50:11.657+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0imported', '5', '{voter}', '', '', '', 'false', NULL, 'did:privy:fictional0imported', '2026-12-24 18:50:10.808+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0member', '3', '{organizer,improver,proposer,voter,issuer,supervisor,affiliate}', 'Zoë O''Fictional 🌁', 'Member@example.org', '555 0100', 'false', NULL, 'did:privy:fictional0member
zoe o''fictional 🌁
member@example.org
verified@example.org
+14155550100
0x1212121212121212121212121212121212121212
0x7878787878787878787878787878787878787878
0xabababababababababababababababababababab
fictiona1so1anaaddress111111111111111111111
0x5656565656565656565656565656565656565656', '2026-12-24 18:50:08.754+00', '2020-01-01 00:00:00+00', 'verified@example.org', '+14155550100', 'false', NULL),
  ('did:privy:fictional0merchant', '4', '{merchant}', '', '', '', 'false', NULL, 'did:privy:fictional0merchant', '2026-12-24 18:50:08.864+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0restored', '8', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0restored', '2026-12-24 18:50:11.473+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0signedout', '7', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0signedout', '2026-12-24 18:50:11.308+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0suspended', '6', '{}', '', '', '', 'true', NULL, 'did:privy:fictional0suspended', '2026-12-24 18:50:11.157+00', NULL, '', '', 'false', NULL);

INSERT INTO admin_keys (id, seq, name, prefix, scopes, created_by, created_by_key, created_at, expires_at, last_used_at, revoked_at, rotated_by) VALUES
  ('2ca447e0-73e3-4f69-a78e-9de3325efad9', '4', 'Revoked', 'sfluv_FjOCGg', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-24 18:50:18.943+00', '2984-01-01 00:00:00+00', NULL, '2026-12-24 18:50:19.067+00', NULL),
  ('752daeb0-3df3-4763-bee3-35b4110afcaa', '1', 'Active', 'sfluv_lxjoSs', '{admin}', 'did:privy:fictional0admin', NULL, '2026-12-24 18:50:18.359+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:18.439+00', NULL, NULL),
  ('8b41ccb9-f27b-414c-a95f-23753f694129', '5', 'Expired', 'sfluv_tEx9C0', '{users:read}', 'did:privy:fictional0admin', 'ADMIN_KEY', '2026-12-24 18:50:19.107+00', '2020-01-01 00:00:00+00', NULL, NULL, NULL),
  ('8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '3', 'Rotated', 'sfluv__RS7z6', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-24 18:50:18.578+00', '2984-01-01 00:00:00+00', NULL, NULL, 'did:privy:fictional0admin'),
  ('9373d0d1-b744-478d-9310-f39e0efa812d', '2', 'Scoped', 'sfluv_MTALN5', '{events:read}', 'did:privy:fictional0admin', '752daeb0-3df3-4763-bee3-35b4110afcaa', '2026-12-24 18:50:18.503+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL);

INSERT INTO admin_key_secrets (hash, key_id, retires_at) VALUES
  ('2d5a03ef3f6e15d4c97b86c428f0d95e06252e8dab11308e0371a36cc7db27dc', '2ca447e0-73e3-4f69-a78e-9de3325efad9', NULL),
  ('7d9e15ce127c6191a7a1a778abd0557af5984066f597f73978fb00b07142b7c3', '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', NULL),
  ('889f23536daae3a501f39bd1194b476b007101574b4a8f7b2438197faf9d6788', '752daeb0-3df3-4763-bee3-35b4110afcaa', NULL),
  ('9c436c0ec06fd4296cb6bca8d4971b2655be3d0c686941f7c68fcff556eb4fd4', '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '2020-01-01 00:00:00+00'),
  ('af402310156b30577eb21748a348dcc88e8a9e1434e061de935c5921508f6f50', '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '2984-01-01 00:00:00+00'),
  ('cba6d0d8564a3b1daf677aefbcb3d331d1039e805f02d9797fc0a82327f1b6b1', '8b41ccb9-f27b-414c-a95f-23753f694129', NULL),
  ('f22de7b498736f48b6fa1244bc2010dcbf4f2194e28e26d7dd3be9bfccdfc88d', '9373d0d1-b744-478d-9310-f39e0efa812d', NULL);

INSERT INTO audit_log (id, at, action, actor, key, key_name, target, changes, address, request_id) VALUES
  ('1', '2026-12-24 18:50:06.517+00', 'session.start', 'did:privy:fictional0early', NULL, NULL, 'ada5a05c-7d22-4908-b5d8-b289da83a2e9', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0early", "before": null}}', '127.0.0.1', '074d72b1-53c5-443c-85bc-941cfe72576e'),
  ('2', '2026-12-24 18:50:08.392+00', 'session.end_all', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'everyone', '{"signed_out_at": {"after": "2026-12-24T18:50:08.373Z", "before": null}}', '127.0.0.1', '0c5f79a6-fc67-4e28-881d-41449b73997c'),
  ('3', '2026-12-24 18:50:08.623+00', 'session.start', 'did:privy:fictional0admin', NULL, NULL, '1dc64e51-9c6d-469b-987e-4dada63426e6', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0admin", "before": null}}', '127.0.0.1', '702646fb-1cbb-41eb-88bb-f7a012bd0241'),
  ('4', '2026-12-24 18:50:08.754+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'b08bbf02-2bfe-4770-947c-040ecce73727', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', 'c01ec6e5-8c77-459d-a028-a2adbef6136a'),
  ('5', '2026-12-24 18:50:08.864+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, '27731714-5c6d-4192-95fa-48863afb71de', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', 'fc9b316b-8fd3-43eb-a30d-ca677c6a61ff'),
  ('6', '2026-12-24 18:50:09.038+00', 'user.role', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0admin', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', '08853e28-29d0-46bb-afd7-7574ef329085'),
  ('7', '2026-12-24 18:50:09.341+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_organizer": {"after": true, "before": false}}', '127.0.0.1', 'd404b0a8-e50f-4d82-9dc3-4a2d0bb2445a'),
  ('8', '2026-12-24 18:50:09.433+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_improver": {"after": true, "before": false}}', '127.0.0.1', 'aae8f440-fe6e-4265-a6ca-ef19acd59c70'),
  ('9', '2026-12-24 18:50:09.514+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_proposer": {"after": true, "before": false}}', '127.0.0.1', '93c8ff12-f37e-4f31-a2e4-f02f6810505c'),
  ('10', '2026-12-24 18:50:09.589+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', '71e5df2e-86f5-45df-acf9-681b5fc5fc45'),
  ('11', '2026-12-24 18:50:09.688+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_issuer": {"after": true, "before": false}}', '127.0.0.1', '36b88235-d311-48cd-87ad-42959e648e74'),
  ('12', '2026-12-24 18:50:09.789+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_supervisor": {"after": true, "before": false}}', '127.0.0.1', '0252bf7d-7d59-4893-87cd-5e6b4a020afb'),
  ('13', '2026-12-24 18:50:09.933+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_affiliate": {"after": true, "before": false}}', '127.0.0.1', '73fe6bf9-ee0e-4970-b31f-eb127eca255a'),
  ('14', '2026-12-24 18:50:10.83+00', 'user.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"user_id": {"after": "did:privy:fictional0imported", "before": null}}', '127.0.0.1', '43775ce0-7705-4938-851c-7171d6bffb41'),
  ('15', '2026-12-24 18:50:10.831+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', '43775ce0-7705-4938-851c-7171d6bffb41'),
  ('16', '2026-12-24 18:50:10.865+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, '50cc1993-d709-4752-9dfd-7bf334d4c63d', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', 'b322c6ff-d961-40d8-aaab-3aef351ac202'),
  ('17', '2026-12-24 18:50:10.957+00', 'session.end', 'did:privy:fictional0member', NULL, NULL, '50cc1993-d709-4752-9dfd-7bf334d4c63d', '{"user_id": {"after": null, "before": "did:privy:fictional0member"}, "ended_at": {"after": "2026-12-24T18:50:10.940Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', '96c4d630-ab1a-49bd-9dfd-03510a86bf0b'),
  ('18', '2026-12-24 18:50:10.974+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'd5175993-5ef5-4a1f-814c-64d77f4e65a4', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', 'e6a72ff9-ff85-404b-b252-ccacfa03a57d'),
  ('19', '2026-12-24 18:50:11.028+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, '51a58f01-fcfd-4c05-9ca8-d009c974e113', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', 'b4536b7c-6d91-4bb0-8450-f9e718f7d2fb'),
  ('20', '2026-12-24 18:50:11.124+00', 'session.end', 'did:privy:fictional0merchant', NULL, NULL, '51a58f01-fcfd-4c05-9ca8-d009c974e113', '{"user_id": {"after": null, "before": "did:privy:fictional0merchant"}, "ended_at": {"after": "2026-12-24T18:50:11.118Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', 'b4b086cd-0273-4356-9516-50a79a4e10bd'),
  ('21', '2026-12-24 18:50:11.157+00', 'session.start', 'did:privy:fictional0suspended', NULL, NULL, '5ab159f8-ef1e-4b40-b2bd-d7e38310f5ac', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0suspended", "before": null}}', '127.0.0.1', '49b42b0f-dd4a-4fb9-96e8-84087e9b1678'),
  ('22', '2026-12-24 18:50:11.252+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0suspended', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', '277cd700-e1fc-4c5c-b7db-243249fe21f1'),
  ('23', '2026-12-24 18:50:11.308+00', 'session.start', 'did:privy:fictional0signedout', NULL, NULL, '010ff3ae-7b04-4984-9426-ac30b6f22680', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0signedout", "before": null}}', '127.0.0.1', '7ce12e42-215b-466f-8243-f062718cf32c'),
  ('24', '2026-12-24 18:50:11.421+00', 'session.end', 'did:privy:fictional0admin', NULL, NULL, '010ff3ae-7b04-4984-9426-ac30b6f22680', '{"user_id": {"after": null, "before": "did:privy:fictional0signedout"}, "ended_at": {"after": "2026-12-24T18:50:11.400Z", "before": null}, "ended_by": {"after": "admin", "before": null}}', '127.0.0.1', '0ecd3d21-f4ac-4b9b-a3a1-bc11011d9082'),
  ('25', '2026-12-24 18:50:11.429+00', 'user.sign_out', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0signedout', '{"signed_out_at": {"after": "2026-12-24T18:50:11.374Z", "before": null}}', '127.0.0.1', '0ecd3d21-f4ac-4b9b-a3a1-bc11011d9082'),
  ('26', '2026-12-24 18:50:11.473+00', 'session.start', 'did:privy:fictional0restored', NULL, NULL, '26eb073d-3ff0-41d9-9545-7b362fc002fa', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0restored", "before": null}}', '127.0.0.1', '0b5404f5-168d-4c74-ab60-d0c4432c9cb3'),
  ('27', '2026-12-24 18:50:11.558+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', '96bde6a2-e61a-441d-ac53-3b107197965c'),
  ('28', '2026-12-24 18:50:11.636+00', 'user.restore', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": false, "before": true}}', '127.0.0.1', 'ca7b2b65-4803-4de9-aad6-3e44be229dd3'),
  ('29', '2026-12-24 18:50:11.657+00', 'session.start', 'did:privy:fictional0idle', NULL, NULL, '227593de-39c0-4782-a878-16b5e89a12b7', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0idle", "before": null}}', '127.0.0.1', '119dc5d7-ecf0-4b09-bfa9-7952e713a644'),
  ('30', '2026-12-24 18:50:11.734+00', 'session.end', NULL, NULL, NULL, '227593de-39c0-4782-a878-16b5e89a12b7', '{"user_id": {"after": null, "before": "did:privy:fictional0idle"}, "ended_at": {"after": "2026-12-24T18:50:11.728Z", "before": null}, "ended_by": {"after": "idleness", "before": null}}', '', '4cdaee52-ca6b-460c-a415-1de3a94bb18a'),
  ('31', '2026-12-24 18:50:11.775+00', 'session.start', 'did:privy:fictional0aged', NULL, NULL, 'd1cb81da-40a9-4d0b-8512-cafaa0f3524f', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0aged", "before": null}}', '127.0.0.1', '3ce6c037-a40d-4c52-bba4-d3e82af23a8a'),
  ('32', '2026-12-24 18:50:11.877+00', 'session.end', NULL, NULL, NULL, 'd1cb81da-40a9-4d0b-8512-cafaa0f3524f', '{"user_id": {"after": null, "before": "did:privy:fictional0aged"}, "ended_at": {"after": "2026-12-24T18:50:11.863Z", "before": null}, "ended_by": {"after": "age", "before": null}}', '', '41595ac0-4c99-4d24-bd2a-17220454246c'),
  ('33', '2026-12-24 18:50:12.437+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '1', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'f1ccaa25-51c7-466d-9220-7f442f37b7ac'),
  ('34', '2026-12-24 18:50:12.484+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', 'f1ccaa25-51c7-466d-9220-7f442f37b7ac'),
  ('35', '2026-12-24 18:50:13.216+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '3', '{"approval": {"after": false, "before": null}, "review_note": {"after": "No shop there.", "before": ""}}', '127.0.0.1', 'de74a65a-c503-4386-96a8-b43f9366b278'),
  ('36', '2026-12-24 18:50:13.42+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '6a28806c-32dd-4238-97b6-bd1e26c36c25'),
  ('37', '2026-12-24 18:50:13.445+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '6a28806c-32dd-4238-97b6-bd1e26c36c25'),
  ('38', '2026-12-24 18:50:13.556+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"owner_id": {"after": "did:privy:fictional0merchant", "before": "did:privy:fictional0member"}}', '127.0.0.1', '8b4277e4-1ccf-4792-b0cd-6d7747dbb6b4'),
  ('39', '2026-12-24 18:50:13.667+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', '8b4277e4-1ccf-4792-b0cd-6d7747dbb6b4'),
  ('40', '2026-12-24 18:50:14.103+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '5', '{"owner_id": {"after": null, "before": "did:privy:fictional0member"}}', '127.0.0.1', 'ed7f9e16-04ef-4b6c-8915-740225191fb2'),
  ('41', '2026-12-24 18:50:14.375+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '6', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '162817c8-4b3e-4127-943f-ff173afb4b34'),
  ('42', '2026-12-24 18:50:14.413+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '162817c8-4b3e-4127-943f-ff173afb4b34'),
  ('43', '2026-12-24 18:50:14.565+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '6', '{"name": {"after": null, "before": "Fictional Deleted"}, "street": {"after": null, "before": "6 Fictional St"}, "approval": {"after": null, "before": true}, "owner_id": {"after": null, "before": "did:privy:fictional0member"}, "admin_email": {"after": null, "before": "deleted@example.org"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', '3d782e22-beb2-41a3-9da2-c5453223c841'),
  ('44', '2026-12-24 18:50:14.605+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', '3d782e22-beb2-41a3-9da2-c5453223c841'),
  ('45', '2026-12-24 18:50:15.121+00', 'location.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '8', '{"lat": {"after": 37.78, "before": null}, "lng": {"after": -122.41, "before": null}, "name": {"after": "Fictional Import", "before": null}, "street": {"after": "90 Fictional St", "before": null}, "admin_email": {"after": "import@example.org", "before": null}}', '127.0.0.1', 'b5945283-e990-4f79-942c-d9bcf17971fc'),
  ('46', '2026-12-24 18:50:15.137+00', 'location.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'locations', '{"approve": {"after": false, "before": null}, "created": {"after": 1, "before": null}, "invalid": {"after": 0, "before": null}, "updated": {"after": 0, "before": null}, "unchanged": {"after": 0, "before": null}, "duplicates": {"after": 0, "before": null}}', '127.0.0.1', 'b5945283-e990-4f79-942c-d9bcf17971fc'),
  ('47', '2026-12-24 18:50:15.286+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '4b211c2e-d45d-4a80-9ef1-565181acbb7b', '{"id": {"after": "4b211c2e-d45d-4a80-9ef1-565181acbb7b", "before": null}, "codes": {"after": 3, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional clean-up", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}, "description": {"after": "Bring gloves", "before": null}}', '127.0.0.1', '114a753a-8b01-41bd-a625-cb3438a27a28'),
  ('48', '2026-12-24 18:50:15.465+00', 'event.add_codes', 'did:privy:fictional0admin', NULL, NULL, '4b211c2e-d45d-4a80-9ef1-565181acbb7b', '{"codes": {"after": 4, "before": 3}}', '127.0.0.1', '79c85623-dcfc-4f6a-ba10-7dbcfac4336d'),
  ('49', '2026-12-24 18:50:15.766+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '1', '{"tx_hash": {"after": "0xabababababababababababababababababababababababababababababababab", "before": null}}', '127.0.0.1', '2b4bb0a1-5c94-41e4-bee8-5789c6d6da5f'),
  ('50', '2026-12-24 18:50:15.857+00', 'claim.create', 'did:privy:fictional0admin', NULL, NULL, '2', '{"event": {"after": "4b211c2e-d45d-4a80-9ef1-565181acbb7b", "before": null}, "address": {"after": "0x3434343434343434343434343434343434343434", "before": null}}', '127.0.0.1', 'bc5b142a-9588-4566-a439-71631ab1f438'),
  ('51', '2026-12-24 18:50:15.914+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '32b17e3a-f550-4492-a7c5-66b81b3a1fd2', '{"id": {"after": "32b17e3a-f550-4492-a7c5-66b81b3a1fd2", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional past event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', '66740e4e-22e8-4907-99c5-6102b7c54f3a'),
  ('52', '2026-12-24 18:50:15.965+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'b02b09ea-c683-48fe-92db-912cb417909b', '{"id": {"after": "b02b09ea-c683-48fe-92db-912cb417909b", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', 'eb6d7091-71db-4db6-874b-14797ecbc736'),
  ('53', '2026-12-24 18:50:16.058+00', 'event.update', 'did:privy:fictional0admin', NULL, NULL, 'b02b09ea-c683-48fe-92db-912cb417909b', '{"title": {"after": "Fictional future event", "before": "Fictional event"}}', '127.0.0.1', 'fe6d588d-eafa-4e18-998d-c1403a88c2ff'),
  ('54', '2026-12-24 18:50:16.119+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '1af94845-5e0f-4e0f-a144-3e1d2758a0f9', '{"id": {"after": "1af94845-5e0f-4e0f-a144-3e1d2758a0f9", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional deleted event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', '36803771-762c-4719-9aad-7d565c134d4f'),
  ('55', '2026-12-24 18:50:16.215+00', 'event.delete', 'did:privy:fictional0admin', NULL, NULL, '1af94845-5e0f-4e0f-a144-3e1d2758a0f9', '{"id": {"after": null, "before": "1af94845-5e0f-4e0f-a144-3e1d2758a0f9"}, "codes": {"after": null, "before": 1}, "owner": {"after": null, "before": "did:privy:fictional0admin"}, "title": {"after": null, "before": "Fictional deleted event"}, "amount": {"after": null, "before": 5}, "claims": {"after": null, "before": 0}, "expiration": {"after": null, "before": 0}}', '127.0.0.1', 'f9651da1-0774-4d3b-8b13-09d9b3a1f36c'),
  ('56', '2026-12-24 18:50:16.269+00', 'session.start', 'did:privy:fictional0erased', NULL, NULL, '8d64f108-4ac3-47ab-8e12-7f5d6d543925', '{"erased": {"after": true, "before": null}, "user_id": {"after": "did:privy:fictional0erased", "before": null}}', '', '21aea8d0-46b2-4a61-933d-d81855cb092e'),
  ('57', '2026-12-24 18:50:16.546+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '9', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'd1583e0e-07a2-4c85-87ff-d87d26304ba7'),
  ('58', '2026-12-24 18:50:16.57+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0erased', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', 'd1583e0e-07a2-4c85-87ff-d87d26304ba7'),
  ('59', '2026-12-24 18:50:16.719+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '4b5fe7e9-6be2-4e1c-9e5f-617fc6e4deee', '{"id": {"after": "4b5fe7e9-6be2-4e1c-9e5f-617fc6e4deee", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional planting", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', '574176e1-913f-43f9-ba01-e441ac43307b'),
  ('60', '2026-12-24 18:50:16.934+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '3', '{"tx_hash": {"after": "0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd", "before": null}}', '127.0.0.1', 'd1881101-7126-4dbd-9eb5-80e106c71ccb'),
  ('61', '2026-12-24 18:50:16.95+00', 'user.erase', 'did:privy:fictional0erased', NULL, NULL, 'did:privy:fictional0erased', '{}', '', '67450490-a358-45cf-8d05-01d19b62ed0c'),
  ('62', '2026-12-24 18:50:17.056+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, 'fb480616-00d3-4ad9-bd75-d8c79332a525', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', 'f78886e8-4ef4-4f95-9c0a-6f48c682ba33'),
  ('63', '2026-12-24 18:50:17.084+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0guarded', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', '895e5129-6edd-4d7b-984b-38467809fdf0'),
  ('64', '2026-12-24 18:50:18.006+00', 'passkey.add', 'did:privy:fictional0guarded', NULL, NULL, 'did:privy:fictional0guarded', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', 'e081695c-598a-4b88-bc66-2168cb18ea8f'),
  ('65', '2026-12-24 18:50:18.206+00', 'session.unlock', 'did:privy:fictional0guarded', NULL, NULL, 'fb480616-00d3-4ad9-bd75-d8c79332a525', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', '1b4de45a-718d-43e5-baae-38d4f9df0b7d'),
  ('66', '2026-12-24 18:50:18.249+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, '5758033d-674c-42b0-b71f-35eb3aa72d7c', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', '551e0ae1-877d-4e82-94bd-c04e15609bf3'),
  ('67', '2026-12-24 18:50:18.386+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '752daeb0-3df3-4763-bee3-35b4110afcaa', '{"name": {"after": "Active", "before": null}, "prefix": {"after": "sfluv_lxjoSs", "before": null}, "scopes": {"after": ["admin"], "before": null}, "expires_at": {"after": "2027-03-24T18:50:18.291Z", "before": null}}', '127.0.0.1', 'a4402952-6146-4e6f-99be-d6426b16332a'),
  ('68', '2026-12-24 18:50:18.542+00', 'key.create', 'did:privy:fictional0admin', '752daeb0-3df3-4763-bee3-35b4110afcaa', 'Active', '9373d0d1-b744-478d-9310-f39e0efa812d', '{"name": {"after": "Scoped", "before": null}, "prefix": {"after": "sfluv_MTALN5", "before": null}, "scopes": {"after": ["events:read"], "before": null}, "expires_at": {"after": "2027-03-24T18:50:18.291Z", "before": null}}', '127.0.0.1', '84db326f-d5ed-40e6-842e-dc8bca2f66ae'),
  ('69', '2026-12-24 18:50:18.584+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '{"name": {"after": "Rotated", "before": null}, "prefix": {"after": "sfluv_UprZIq", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-24T18:50:18.566Z", "before": null}}', '127.0.0.1', '042934e1-0c0d-4080-b796-fc658d27878e'),
  ('70', '2026-12-24 18:50:18.723+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '{"prefix": {"after": "sfluv_KDkYwN", "before": "sfluv_UprZIq"}, "grace_seconds": {"after": 0, "before": null}}', '127.0.0.1', '925f9f79-39b6-46c9-8882-025a958870d5'),
  ('71', '2026-12-24 18:50:18.87+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '8dbebc14-b39b-487b-9e5d-15f9b6de58e1', '{"prefix": {"after": "sfluv__RS7z6", "before": "sfluv_KDkYwN"}, "grace_seconds": {"after": 3600, "before": null}}', '127.0.0.1', '908ae569-1a6a-46ea-8438-455c7b7b7deb'),
  ('72', '2026-12-24 18:50:18.981+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '2ca447e0-73e3-4f69-a78e-9de3325efad9', '{"name": {"after": "Revoked", "before": null}, "prefix": {"after": "sfluv_FjOCGg", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-24T18:50:18.903Z", "before": null}}', '127.0.0.1', '31ed26e9-d730-4d8d-b9e5-e960f5413a6f'),
  ('73', '2026-12-24 18:50:19.073+00', 'key.revoke', 'did:privy:fictional0admin', NULL, NULL, '2ca447e0-73e3-4f69-a78e-9de3325efad9', '{"revoked_at": {"after": "2026-12-24T18:50:19.067Z", "before": null}}', '127.0.0.1', '8abd3944-bd61-48d6-b57a-1280e00c561d'),
  ('74', '2026-12-24 18:50:19.138+00', 'key.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '8b41ccb9-f27b-414c-a95f-23753f694129', '{"name": {"after": "Expired", "before": null}, "prefix": {"after": "sfluv_tEx9C0", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-24T18:50:19.090Z", "before": null}}', '127.0.0.1', 'baec1cfb-bfc4-41d6-b774-988be10516a3');

INSERT INTO events (id, seq, title, description, amount, code_count, claim_count, expires_at, owner_id, search_text) VALUES
  ('32b17e3a-f550-4492-a7c5-66b81b3a1fd2', '2', 'Fictional past event', '', '5', '1', '0', '2020-01-01 00:00:00+00', 'did:privy:fictional0admin', 'fictional past event'),
  ('4b211c2e-d45d-4a80-9ef1-565181acbb7b', '1', 'Fictional clean-up', 'Bring gloves', '5', '4', '2', NULL, 'did:privy:fictional0admin', 'fictional clean-up
bring gloves'),
  ('4b5fe7e9-6be2-4e1c-9e5f-617fc6e4deee', '5', 'Fictional planting', '', '5', '1', '1', NULL, 'did:privy:fictional0admin', 'fictional planting'),
  ('b02b09ea-c683-48fe-92db-912cb417909b', '3', 'Fictional future event', '', '5', '1', '0', '2984-01-15 08:53:20+00', 'did:privy:fictional0admin', 'fictional future event');

INSERT INTO codes (id, seq, event_id) VALUES
  ('09377622-a8a9-46c1-a49c-944edab3d84b', '3', '4b211c2e-d45d-4a80-9ef1-565181acbb7b'),
  ('2a14225b-5bb9-4217-9b02-aa012c569e4b', '8', '4b5fe7e9-6be2-4e1c-9e5f-617fc6e4deee'),
  ('362ef30d-6aac-4f34-b4df-73944376642a', '2', '4b211c2e-d45d-4a80-9ef1-565181acbb7b'),
  ('43a32aad-abda-4e9d-bea3-d5e5b7903b07', '6', 'b02b09ea-c683-48fe-92db-912cb417909b'),
  ('a45c4f98-31c6-4bc3-864d-7b0be6b5addc', '1', '4b211c2e-d45d-4a80-9ef1-565181acbb7b'),
  ('baf9003c-c194-4c35-a3dc-86a4db65c372', '4', '4b211c2e-d45d-4a80-9ef1-565181acbb7b'),
  ('cab3c1cc-6142-4ae0-827c-5cc8a0dc7b8d', '5', '32b17e3a-f550-4492-a7c5-66b81b3a1fd2');

INSERT INTO claims (id, code_id, event_id, user_id, address, tx_hash, created_at, paid_at) VALUES
  ('1', 'a45c4f98-31c6-4bc3-864d-7b0be6b5addc', '4b211c2e-d45d-4a80-9ef1-565181acbb7b', 'did:privy:fictional0member', '0x1212121212121212121212121212121212121212', '0xabababababababababababababababababababababababababababababababab', '2026-12-24 18:50:15.606+00', '2026-12-24 18:50:15.727+00'),
  ('2', '362ef30d-6aac-4f34-b4df-73944376642a', '4b211c2e-d45d-4a80-9ef1-565181acbb7b', 'did:privy:fictional0admin', '0x3434343434343434343434343434343434343434', NULL, '2026-12-24 18:50:15.842+00', NULL),
  ('3', '2a14225b-5bb9-4217-9b02-aa012c569e4b', '4b5fe7e9-6be2-4e1c-9e5f-617fc6e4deee', 'did:privy:fictional0erased', '0x9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a', '0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd', '2026-12-24 18:50:16.845+00', '2026-12-24 18:50:16.923+00');

INSERT INTO everyone_signed_out (id, at) VALUES
  ('true', '2019-07-01 00:00:00+00');

INSERT INTO former_locations (user_id, location_id, last_entry) VALUES
  ('did:privy:fictional0member', '4', '38'),
  ('did:privy:fictional0member', '5', '40'),
  ('did:privy:fictional0member', '6', '43');

INSERT INTO key_failures (address, count, resets_at) VALUES
  ('127.0.0.1', '1', '2020-01-01 00:00:00+00');

INSERT INTO locations (id, name, description, type, street, city, state, zip, lat, lng, phone, email, website, image_url, maps_page, google_id, rating, opening_hours, approval, owner_id, review_note, admin_email, admin_phone, contact_firstname, contact_lastname, contact_phone, pos_system, sole_proprietorship, tipping_policy, tipping_division, table_coverage, service_stations, tablet_model, messaging_service, reference, revision, search_text, match_key, created_at) VALUES
  ('1', 'Fictional Café "Ünï" 🌁', E'Two lines,
with a \\ and a ; too', 'cafe', '1 Fictional St', 'San Francisco', 'CA', '04103', '37.7801', '-122.4102', '+1 415 555 0101', 'cafe@example.org', 'https://cafe.example.org', 'https://cafe.example.org/a.png', 'https://maps.example.org/cafe', 'fictional-place', '4.5', '{"Monday: 9–5","Tuesday: closed"}', 'true', 'did:privy:fictional0merchant', '', 'owner@example.org', '555 0102', 'Fictional', 'Merchant', '555 0103', 'Till', 'Yes', 'Optional', 'Pooled', 'Sections', '2', 'Slate', 'SMS', '=1+1', '2', E'fictional cafe "uni" 🌁
cafe
1 fictional st
san francisco
04103
two lines, with a \\ and a ; too', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '2026-12-24 18:50:12.149+00'),
  ('2', 'Fictional Pending', '', '', '2 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, 'did:privy:fictional0member', '', 'pending@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional pending
2 fictional st', 'idejfGzq_KbfWFPD5kUXL38RLTR5_aLWo7NXaoZ0Ktk', '2026-12-24 18:50:12.865+00'),
  ('3', 'Fictional Rejected', '', '', '3 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'false', 'did:privy:fictional0member', 'No shop there.', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional rejected
3 fictional st', 'Jz64WRUW5id7MWlXM-DJ7KOxoO_h_g92j_GBIAYB7m4', '2026-12-24 18:50:13.132+00'),
  ('4', 'Fictional Handover', '', '', '4 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', 'did:privy:fictional0merchant', '', 'handover@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional handover
4 fictional st', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', '2026-12-24 18:50:13.324+00'),
  ('5', 'Fictional Unowned', '', '', '5 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional unowned
5 fictional st', 'd8CIbjdu8nJTWlK2I8FITH7K1cVzO2jHxbq21eX7UjY', '2026-12-24 18:50:13.855+00'),
  ('8', 'Fictional Import', '', '', '90 Fictional St', '', '', '', '37.78', '-122.41', '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', 'import@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional import
90 fictional st', 'hNaIw_0WJrncR_oD28V6TITMQwO3ooLF3rtCWOMLRpM', '2026-12-24 18:50:15.062+00'),
  ('9', 'Fictional Left Behind 0', '', '', '80 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '3', 'fictional left behind 0
80 fictional st', 'f0qpad15iYJ_pNR6HrpAJrQhf1dCXFOYikjEtMqnkTA', '2026-12-24 18:50:16.48+00');

INSERT INTO named_wallets (id, user_id, name, is_eoa, eoa_address, smart_address, smart_index) VALUES
  ('1', 'did:privy:fictional0member', 'Main', 'true', '0x1212121212121212121212121212121212121212', NULL, NULL),
  ('2', 'did:privy:fictional0member', 'Savings', 'false', '0x1212121212121212121212121212121212121212', '0x5656565656565656565656565656565656565656', '0');

INSERT INTO passkey_challenges (challenge, session_id, expires_at) VALUES
  ('QZZetjS42eSP8C8ndv8tZlIj_ABfwn1FQQzMJDDEaMU', '5758033d-674c-42b0-b71f-35eb3aa72d7c', '2984-01-01 00:00:00+00');

INSERT INTO passkeys (id, user_id, name, host, credential_id, public_key, counter, transports, created_at, last_used_at) VALUES
  ('118d1209-786a-4869-9435-b78252405229', 'did:privy:fictional0guarded', 'Fictional laptop', 'localhost', 'EMog5CN3sUluZYxi-nt0fQ', E'\\xa501020326200121582003ad982c51c86d99a6291d9c303512291bb8a4f449efcad6bd27127cbf4a679322582051511e7945b0f24ab7d95e6d171e0a42f77a7ca211b5749998ae50aa0f356e19', '0', '{}', '2026-12-24 18:50:17.974+00', '2026-12-24 18:50:18.191+00');

INSERT INTO sessions (id, seq, user_id, fingerprint, refreshable, device, address, created_at, last_used_at, token_expires_at, ended_at, ended_by, unlock_hash, unlocked_at) VALUES
  ('010ff3ae-7b04-4984-9426-ac30b6f22680', '9', 'did:privy:fictional0signedout', 'LUBG_D-CaqKmdZHCw-pKfU4N_vaPzSW52HnjbELlWRA', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:11.308+00', '2026-12-24 18:50:11.308+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:11.4+00', 'admin', NULL, NULL),
  ('1dc64e51-9c6d-469b-987e-4dada63426e6', '2', 'did:privy:fictional0admin', '2NXCxOjB4yLIGX-9ZoJ4GQidrReym5I7kSxgozF92WE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:08.623+00', '2026-12-24 18:50:08.623+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('227593de-39c0-4782-a878-16b5e89a12b7', '11', 'did:privy:fictional0idle', 'gm1a2_e07A9iAy68sFYmnRoM89S80qkmIhEFrFU4jQM', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:11.657+00', '2026-11-23 18:50:11.7+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:11.728+00', 'idleness', NULL, NULL),
  ('26eb073d-3ff0-41d9-9545-7b362fc002fa', '10', 'did:privy:fictional0restored', '07tTA6PNj45irjSltoqPv9Tz3EkYzsN-tto_oRj6B5g', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:11.473+00', '2026-12-24 18:50:11.473+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('27731714-5c6d-4192-95fa-48863afb71de', '4', 'did:privy:fictional0merchant', 'fe1hwOaaWfcECXj45s5KrfuRl5kax1Mh4R4Y0ldxTWY', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:08.864+00', '2026-12-24 18:50:08.864+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('50cc1993-d709-4752-9dfd-7bf334d4c63d', '5', 'did:privy:fictional0member', 'IC5D2jHhKt9vN4o5qAooraattFAeo0QWVCBLq9tWNfc', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:10.865+00', '2026-12-24 18:50:10.865+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:10.94+00', 'user', NULL, NULL),
  ('51a58f01-fcfd-4c05-9ca8-d009c974e113', '7', 'did:privy:fictional0merchant', 'ITmG4WkIHPCJW4jxgarh4KZmRUKYr3mkevEubxLViEQ', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:11.028+00', '2026-12-24 18:50:11.028+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:11.118+00', 'user', NULL, NULL),
  ('5758033d-674c-42b0-b71f-35eb3aa72d7c', '15', 'did:privy:fictional0guarded', 'I0MfeUL8l4UkGS-oogfOlMV3lSgp2W5aEj7_eKwKfdw', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:18.249+00', '2026-12-24 18:50:18.249+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('5ab159f8-ef1e-4b40-b2bd-d7e38310f5ac', '8', 'did:privy:fictional0suspended', 'uU8K65revjlxXyIEHJNZog8HTuA7sp4w4mfEH8U7bdk', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:11.157+00', '2026-12-24 18:50:11.157+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('8d64f108-4ac3-47ab-8e12-7f5d6d543925', '13', 'did:privy:fictional0erased', 'eUtC9ySmHTkrZoC4DKFta6-McquXlFebeOUFfhIBNXs', 'true', '', '', '2026-12-24 18:50:16.269+00', '2026-12-24 18:50:16.269+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:16.95+00', 'user', NULL, NULL),
  ('ada5a05c-7d22-4908-b5d8-b289da83a2e9', '1', 'did:privy:fictional0early', 'ZFs8424AZ5FS8Y5QRp5KIaMu3yGTwZ4v9jstAjwyxFg', 'true', 'Firefox on Linux', '127.0.0.1', '2019-06-01 00:00:00+00', '2026-12-24 18:50:06.517+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('b08bbf02-2bfe-4770-947c-040ecce73727', '3', 'did:privy:fictional0member', '0Yic_YFVo5uEzVJf4ZVIONT0-aT7Mio2xFetfl4xxk0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:08.754+00', '2026-12-24 18:50:08.754+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('d1cb81da-40a9-4d0b-8512-cafaa0f3524f', '12', 'did:privy:fictional0aged', 'UdbkmFYeRctacO5pZH98fFI56XN6Kj55k8qHrTEZvmE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-11-23 18:50:11.842+00', '2026-12-24 18:50:11.775+00', '2984-01-01 00:00:00+00', '2026-12-24 18:50:11.863+00', 'age', NULL, NULL),
  ('d5175993-5ef5-4a1f-814c-64d77f4e65a4', '6', 'did:privy:fictional0member', 'J0uBCjOQPWzNiu4y6e1l3UuXvqRFfWjjh3kienhm2Sk', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:10.974+00', '2026-12-24 18:50:10.974+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL),
  ('fb480616-00d3-4ad9-bd75-d8c79332a525', '14', 'did:privy:fictional0guarded', 'vCVU5UwlXgvUeTSpR_TQvWb_KKSoab_x5BIUtt39Zr0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-24 18:50:17.056+00', '2026-12-24 18:50:17.056+00', '2984-01-01 00:00:00+00', NULL, NULL, '5f1b71ac43db15183883703a9c44ff404fd86316b0c829140a13a8ace0fa32e7', '2984-01-01 00:00:00+00');

INSERT INTO smart_wallets (user_id, address, type) VALUES
  ('did:privy:fictional0member', '0x5656565656565656565656565656565656565656', 'safe');

INSERT INTO wallets (user_id, chain_type, eoa_address, kind) VALUES
  ('did:privy:fictional0member', 'ethereum', '0x1212121212121212121212121212121212121212', 'embedded'),
  ('did:privy:fictional0member', 'ethereum', '0x7878787878787878787878787878787878787878', 'cross_app'),
  ('did:privy:fictional0member', 'ethereum', '0xaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaB', 'external'),
  ('did:privy:fictional0member', 'solana', 'Fictiona1So1anaAddress111111111111111111111', 'external');

SELECT setval('admin_keys_seq_seq', 5);
SELECT setval('audit_log_id_seq', 74);
SELECT setval('claims_id_seq', 3);
SELECT setval('codes_seq_seq', 8);
SELECT setval('events_seq_seq', 5);
SELECT setval('locations_id_seq', 10);
SELECT setval('named_wallets_id_seq', 3);
SELECT setval('sessions_seq_seq', 15);
SELECT setval('users_seq_seq', 12);
