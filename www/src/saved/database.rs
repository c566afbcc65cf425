//! IndexedDB. It is opened for each exchange, so that no tab holds up a later release's upgrade.

use std::rc::Rc;

use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, TransactionMode};
use js_sys::{JSON, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::exchange::{Request, Write};
use super::{DatabaseReply, Trouble, Wanted};

const NAME: &str = "gaclex";
const ITEMS: &str = "items";
const PICTURES: &str = "pictures";

struct Stores {
    items: ObjectStore,
    pictures: ObjectStore,
}

pub async fn exchange(request: Request) -> Result<DatabaseReply, Trouble> {
    let database = open().await.map_err(|_| Trouble::Blocked)?;
    let failure = if request.writes.is_empty() { Trouble::Blocked } else { Trouble::Full };
    let reply = transact(&database, request).await;
    database.close();
    reply.ok().flatten().ok_or(failure)
}

/// Whether the browser promises not to clear the storage by itself.
pub async fn ask_to_keep() -> bool {
    let storage = gloo::utils::window().navigator().storage();
    // A page that came over plain HTTP has nobody to ask.
    match (!storage.is_undefined()).then(|| storage.persist()) {
        Some(Ok(promise)) => JsFuture::from(promise).await.is_ok_and(|answer| answer.is_truthy()),
        _ => false,
    }
}

async fn open() -> Result<Database, idb::Error> {
    let mut opening = Factory::new()?.open(NAME, None)?;
    opening.on_upgrade_needed(|event| {
        for name in [ITEMS, PICTURES] {
            // A store that is missing fails the transaction.
            let made =
                event.database().map(|it| it.create_object_store(name, ObjectStoreParams::new()));
            drop(made);
        }
    });
    opening.await
}

/// `None` if the browser undid it.
async fn transact(
    database: &Database,
    request: Request,
) -> Result<Option<DatabaseReply>, idb::Error> {
    let is_reading = request.writes.is_empty();
    let mode = if is_reading { TransactionMode::ReadOnly } else { TransactionMode::ReadWrite };
    let transaction = database.transaction(&[ITEMS, PICTURES], mode)?;
    let stores = Stores {
        items: transaction.object_store(ITEMS)?,
        pictures: transaction.object_store(PICTURES)?,
    };
    let reply = stores.serve(request).await?;
    Ok((is_reading || transaction.await?.is_committed()).then_some(reply))
}

impl Stores {
    async fn serve(&self, request: Request) -> Result<DatabaseReply, idb::Error> {
        let mut reply = DatabaseReply::default();
        for write in request.writes {
            self.write(write, &mut reply).await?;
        }
        let keys = match request.wanted {
            Wanted::Keys(keys) => keys,
            Wanted::All => self.keys().await?,
        };
        for key in keys {
            reply.read.extend(self.record(&key).await?.map(|record| (key, record)));
        }
        for key in request.wanted_pictures {
            let bytes = self.pictures.get(JsValue::from(&key))?.await?;
            reply.pictures.push((key, bytes.map(|it| Uint8Array::new(&it).to_vec().into())));
        }
        Ok(reply)
    }

    async fn write(&self, write: Write, reply: &mut DatabaseReply) -> Result<(), idb::Error> {
        let stored = self.record(&write.key).await?;
        if !write.may_replace(stored.as_deref()) {
            reply.read.extend(stored.map(|record| (write.key, record)));
            return Ok(());
        }
        // The pictures go first, so that no record can name one that is not there.
        for (key, bytes) in &write.pictures {
            let key = JsValue::from(key);
            if self.pictures.get_key(key.clone())?.await?.is_none() {
                self.pictures.put(&Uint8Array::from(&**bytes), Some(&key))?.await?;
            }
        }
        self.items.put(&JsValue::from(&write.record), Some(&JsValue::from(&*write.key)))?.await?;
        reply.written.push((write.key, write.record));
        Ok(())
    }

    async fn keys(&self) -> Result<Vec<Rc<str>>, idb::Error> {
        let keys = self.items.get_all_keys(None, None)?.await?;
        Ok(keys.iter().filter_map(JsValue::as_string).map(Rc::from).collect())
    }

    /// What is stored as anything but text is given as JSON, so that it can be saved as a file.
    async fn record(&self, key: &str) -> Result<Option<String>, idb::Error> {
        let as_json = |value: &JsValue| JSON::stringify(value).ok()?.as_string();
        let value = self.items.get(JsValue::from(key))?.await?;
        Ok(value.map(|value| value.as_string().or_else(|| as_json(&value)).unwrap_or_default()))
    }
}
