// A frame is an ordered basis of columns, followed for monomial maps by columns that tie the scale of every row to that
// of the first. It fixes one generator matrix, whose sorted columns are its certificate. The least certificate is the
// canonical image, and two frames have the same one exactly when an automorphism takes one to the other.
//
// The frames form a tree. Along its first path, deepest node first, the automorphisms found so far fix the path above
// the node. So children in one orbit need one visit, and the order of the group is the product of the first children's
// orbit sizes.
#include <fqcodes/codes/equivalence/detail/labelling.hpp>

#include <algorithm>
#include <optional>

#include <boost/pending/disjoint_sets.hpp>

#include <fqcodes/fields/detail/positions.hpp>
#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes::detail {
namespace {

class FrameSearch {
 public:
  FrameSearch(const ColouredCode& coloured, const LabellingTask& task)
      : field_(coloured.code.field()),
        n_(coloured.code.length()),
        k_(coloured.code.dimension()),
        repeats_(coloured.repeats),
        task_(task),
        orbits_(n_) {
    Node root{coloured.code.generator_matrix(), {}, std::vector<bool>(k_, !task.monomial)};
    root.tied[0] = true;
    follow_first_path(root);
  }

  Labelling result() {
    Labelling labelling{best_->map, order_};
    const Isometry back = best_->map.inverse();
    for (const Isometry& map : automorphisms_) labelling.generators.push_back(best_->map * map * back);
    if (task_.monomial && field_->order() > 2) {
      labelling.order *= field_->order() - 1;
      labelling.generators.push_back(scalar_map(field_, n_));
    }
    return labelling;
  }

 private:
  struct Node {
    Matrix rows;
    Positions frame;
    /// The rows whose scale is settled.
    std::vector<bool> tied;
  };
  struct Leaf {
    std::vector<Element> certificate;
    Isometry map;
  };

  // The columns that can come next. There are none at a leaf.
  [[nodiscard]] Positions choices(const Node& node) const {
    const std::size_t depth = node.frame.size();
    Positions columns;
    for (std::size_t j = 0; j < n_; ++j) {
      bool meets_settled = depth < k_;
      bool meets_open = false;
      for (std::size_t i = 0; i < k_; ++i) {
        if (node.rows(i, j) != 0) ((depth < k_ ? i < depth : node.tied[i]) ? meets_settled : meets_open) = true;
      }
      if (meets_settled && meets_open) columns.push_back(j);
    }
    return columns;
  }

  [[nodiscard]] Node child(Node node, std::size_t column) const {
    Matrix& rows = node.rows;
    const std::size_t depth = node.frame.size();
    node.frame.push_back(column);
    if (depth < k_) {
      pivot_on(rows, depth, column);
      return node;
    }
    std::size_t anchor = 0;
    while (!node.tied[anchor] || rows(anchor, column) == 0) ++anchor;
    for (std::size_t i = 0; i < k_; ++i) {
      if (node.tied[i] || rows(i, column) == 0) continue;
      field_->scale(rows.row(i), field_->divide(rows(anchor, column), rows(i, column)));
      node.tied[i] = true;
    }
    return node;
  }

  [[nodiscard]] Leaf leaf(const Node& node) const {
    // Each column as its colour and its k symbols.
    std::vector<Element> columns(n_ * (k_ + 1));
    const auto start = [&](std::size_t j) { return columns.data() + j * (k_ + 1); };
    std::vector<Element> multipliers(n_, 1);
    for (std::size_t j = 0; j < n_; ++j) {
      std::size_t i = 0;
      while (node.rows(i, j) == 0) ++i;
      if (task_.monomial) multipliers[j] = field_->inverse(node.rows(i, j));
      start(j)[0] = repeats_[j];
      for (; i < k_; ++i) start(j)[i + 1] = field_->multiply(multipliers[j], node.rows(i, j));
    }
    Positions order = position_range(0, n_);
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return std::lexicographical_compare(start(a), start(a + 1), start(b), start(b + 1));
    });
    std::vector<Element> certificate;
    certificate.reserve(columns.size() + node.frame.size());
    Positions permutation(n_);
    for (std::size_t place = 0; place < n_; ++place) {
      permutation[order[place]] = place;
      certificate.insert(certificate.end(), start(order[place]), start(order[place] + 1));
    }
    for (const std::size_t column : node.frame) certificate.push_back(permutation[column]);
    return {std::move(certificate), {field_, std::move(permutation), std::move(multipliers)}};
  }

  // Returns true, and leaves the rest of the subtree, at a leaf that matches the first.
  bool explore(const Node& node) {
    task_.job.check();
    const Positions columns = choices(node);
    if (!columns.empty()) {
      return std::any_of(columns.begin(), columns.end(), [&](std::size_t j) { return explore(child(node, j)); });
    }
    Leaf reached = leaf(node);
    if (reached.certificate == first_->certificate) {
      automorphisms_.push_back(reached.map.inverse() * first_->map);
      for (std::size_t j = 0; j < n_; ++j) orbits_.union_set(j, automorphisms_.back().permutation()[j]);
      return true;
    }
    if (reached.certificate < best_->certificate) best_ = std::move(reached);
    return false;
  }

  void follow_first_path(const Node& node) {
    const Positions columns = choices(node);
    if (columns.empty()) {
      best_ = first_ = leaf(node);
      return;
    }
    const auto in_orbit_of = [&](std::size_t a) {
      return [this, a](std::size_t b) { return orbits_.find_set(a) == orbits_.find_set(b); };
    };
    follow_first_path(child(node, columns.front()));
    for (auto next = columns.begin() + 1; next != columns.end(); ++next) {
      if (std::none_of(columns.begin(), next, in_orbit_of(*next))) explore(child(node, *next));
    }
    order_ *= std::count_if(columns.begin(), columns.end(), in_orbit_of(columns.front()));
  }

  FieldPtr field_;
  std::size_t n_;
  std::size_t k_;
  const std::vector<std::size_t>& repeats_;
  const LabellingTask& task_;
  boost::disjoint_sets_with_storage<> orbits_;
  std::optional<Leaf> first_;
  std::optional<Leaf> best_;
  std::vector<Isometry> automorphisms_;
  mpz_class order_ = 1;
};

}  // namespace

Labelling label_by_frames(const ColouredCode& coloured, const LabellingTask& task) {
  return FrameSearch(coloured, task).result();
}

}  // namespace fqcodes::detail
