/** Finds the products in a shop's price list. Start at {@link org.inkshelf.pricelist.PriceList}. */
package org.inkshelf.pricelist;
