// Gecode's side of scripts/bench. It times one piece of work and prints a line of JSON.
//
//   gecode (lex | encoding) (int | bool) N OTHERS MIDDLE LAST   each is a pair of lists, as in "0,1 2"
//   gecode matrix ROWS COLUMNS VALUES
//   gecode leader ROWS COLUMNS
//   gecode bibd V K LAMBDA

#include <gecode/int.hh>
#include <gecode/minimodel.hh>
#include <gecode/search.hh>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <memory>
#include <numeric>
#include <sstream>
#include <string>
#include <vector>

using namespace Gecode;

// When a chain's variables had been made and its constraint posted.
std::chrono::steady_clock::time_point built;

IntSet domain(const std::string& pair, int side) {
  size_t space = pair.find(' ');
  std::istringstream list(side == 0 ? pair.substr(0, space) : pair.substr(space + 1));
  IntArgs values;
  for (std::string value; std::getline(list, value, ',');) values << std::stoi(value);
  return IntSet(values);
}

void make(Space& home, IntVar& variable, const IntSet& values) {
  variable = values.ranges() == 1 ? IntVar(home, values.min(), values.max()) : IntVar(home, values);
}

void make(Space& home, BoolVar& variable, const IntSet& values) {
  variable = BoolVar(home, values.min(), values.max());
}

template <class Array>
struct Chain : Space {
  Array a, b;

  Chain(bool is_encoded, int n, char** pairs) : a(n), b(n) {
    for (int side : {0, 1}) {
      IntSet others = domain(pairs[0], side), middle = domain(pairs[1], side), last = domain(pairs[2], side);
      for (int p = 1; p <= n; p++) make(*this, (side == 0 ? a : b)[p - 1], p == n ? last : p == n / 2 ? middle : others);
    }
    if (is_encoded) post_encoding(n); else rel(*this, a, IRT_LQ, b);
    built = std::chrono::steady_clock::now();
    status();
  }

  // Constraints (1) to (5), with half reification where that is enough.
  void post_encoding(int n) {
    BoolVarArgs alpha(*this, n + 1, 0, 1);
    rel(*this, alpha[0], IRT_EQ, 1);
    for (int i = 0; i < n; i++) {
      BoolVar drops(*this, 0, 1);
      rel(*this, alpha[i + 1], IRT_LQ, alpha[i]);
      rel(*this, a[i], IRT_EQ, b[i], imp(alpha[i + 1]));
      rel(*this, alpha[i + 1], IRT_LE, alpha[i], eqv(drops));
      rel(*this, a[i], IRT_LE, b[i], imp(drops));
      rel(*this, a[i], IRT_LQ, b[i], imp(alpha[i]));
    }
  }

  long answer() {
    long values = 0;
    for (int i = 0; i < a.size() && !failed(); i++) values += a[i].size() + b[i].size();
    return values;
  }

  Space* copy() override { throw std::logic_error("a chain is only propagated"); }
};

struct Grid : Space {
  BoolVarArray cells;

  // A block size k of 0 leaves the matrix free.
  Grid(int rows, int columns, int k, int lambda) : cells(*this, rows * columns, 0, 1) {
    Matrix<BoolVarArray> matrix(cells, columns, rows);
    for (int row = 1; row < rows; row++) rel(*this, matrix.row(row - 1), IRT_LQ, matrix.row(row));
    for (int column = 1; column < columns; column++) rel(*this, matrix.col(column - 1), IRT_LQ, matrix.col(column));
    for (int column = 0; k > 0 && column < columns; column++) linear(*this, matrix.col(column), IRT_EQ, k);
    for (int row = 0; k > 0 && row < rows; row++) {
      linear(*this, matrix.row(row), IRT_EQ, columns * k / rows);
      for (int other = 0; other < row; other++) {
        BoolVarArgs both(*this, columns, 0, 1);
        for (int column = 0; column < columns; column++) rel(*this, matrix(column, row), BOT_AND, matrix(column, other), both[column]);
        linear(*this, both, IRT_EQ, lambda);
      }
    }
    branch(*this, cells, BOOL_VAR_NONE(), BOOL_VAL_MIN());
  }

  Grid(Grid& other) : Space(other) { cells.update(*this, other.cells); }
  Space* copy() override { return new Grid(*this); }
};

struct WideGrid : Space {
  IntVarArray cells;

  WideGrid(int rows, int columns, int values) : cells(*this, rows * columns, 0, values - 1) {
    Matrix<IntVarArray> matrix(cells, columns, rows);
    for (int row = 1; row < rows; row++) rel(*this, matrix.row(row - 1), IRT_LQ, matrix.row(row));
    for (int column = 1; column < columns; column++) rel(*this, matrix.col(column - 1), IRT_LQ, matrix.col(column));
    branch(*this, cells, INT_VAR_NONE(), INT_VAL_MIN());
  }

  WideGrid(WideGrid& other) : Space(other) { cells.update(*this, other.cells); }
  Space* copy() override { return new WideGrid(*this); }
};

// Read by rows, the matrix is in order with its image under every permutation of rows and columns.
struct Leader : Space {
  BoolVarArray cells;

  Leader(int rows, int columns) : cells(*this, rows * columns, 0, 1) {
    std::vector<int> row_order(rows), column_order(columns);
    std::iota(row_order.begin(), row_order.end(), 0);
    std::iota(column_order.begin(), column_order.end(), 0);
    do {
      do post_image(row_order, column_order);
      while (std::next_permutation(column_order.begin(), column_order.end()));
    } while (std::next_permutation(row_order.begin(), row_order.end()));
    branch(*this, cells, BOOL_VAR_NONE(), BOOL_VAL_MIN());
  }

  // A cell that stays where it is always ties, and is left out.
  void post_image(const std::vector<int>& row_order, const std::vector<int>& column_order) {
    int columns = column_order.size();
    BoolVarArgs own, image;
    for (int cell = 0; cell < cells.size(); cell++) {
      int source = row_order[cell / columns] * columns + column_order[cell % columns];
      if (source == cell) continue;
      own << cells[cell];
      image << cells[source];
    }
    rel(*this, own, IRT_LQ, image);
  }

  Leader(Leader& other) : Space(other) { cells.update(*this, other.cells); }
  Space* copy() override { return new Leader(*this); }
};

template <class Model>
struct Count {
  long solutions = 0;

  template <class... Sizes>
  explicit Count(Sizes... sizes) {
    Model root(sizes...);
    DFS<Model> search(&root);
    for (; std::unique_ptr<Model>(search.next()); solutions++) {}
  }

  long answer() { return solutions; }
};

template <class Work, class... Arguments>
void report(Arguments... arguments) {
  auto start = built = std::chrono::steady_clock::now();
  Work work(arguments...);
  std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start, building = built - start;
  std::cout << "{\"millis\": " << taken.count() << ", \"building\": " << building.count() << ", \"answer\": " << work.answer() << "}\n";
}

int main(int count, char** words) {
  std::string work = count > 1 ? words[1] : "";
  auto number = [&](int index) { return std::stoi(words[index]); };
  if (work == "matrix" && count == 5 && number(4) == 2) {
    report<Count<Grid>>(number(2), number(3), 0, 0);
  } else if (work == "matrix" && count == 5) {
    report<Count<WideGrid>>(number(2), number(3), number(4));
  } else if (work == "leader" && count == 4) {
    report<Count<Leader>>(number(2), number(3));
  } else if (work == "bibd" && count == 5) {
    int v = number(2), k = number(3), lambda = number(4);
    report<Count<Grid>>(v, lambda * v * (v - 1) / (k * (k - 1)), k, lambda);
  } else if (count == 7 && std::string(words[2]) == "bool") {
    report<Chain<BoolVarArgs>>(work == "encoding", number(3), words + 4);
  } else if (count == 7) {
    report<Chain<IntVarArgs>>(work == "encoding", number(3), words + 4);
  } else {
    std::cerr << "This is one part of the benchmark. Run scripts/bench.\n";
    return 2;
  }
}
