/** The link over the air: sealed requests, the withdrawal of a price that may be stale, and the bridge. */
package org.inkshelf.radio;
