/** The price label: a product record, and its layout, fonts and barcode. */
package org.inkshelf.label;
